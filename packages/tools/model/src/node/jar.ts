const MODELS = "META-INF/smithy/";
const END_OF_DIRECTORY = Buffer.from("PK\x05\x06", "latin1");
const DIRECTORY_ENTRY = 0x02014b50;
/** Far more than any model, and little enough that a small archive cannot fill the memory. */
const MAX_FILE_BYTES = 256 * 1024 * 1024;

/** The entries of a zip archive, each as a function that unpacks it. */
function entriesOf(zip: Buffer): Map<string, () => Buffer> {
  const end = zip.lastIndexOf(END_OF_DIRECTORY);
  if (end < 0) throw new Error("it is not a zip archive");
  const entries = new Map<string, () => Buffer>();
  for (let at = zip.readUInt32LE(end + 16); zip.readUInt32LE(at) === DIRECTORY_ENTRY; ) {
    const [method, size, header] = [zip.readUInt16LE(at + 10), zip.readUInt32LE(at + 20), zip.readUInt32LE(at + 42)];
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
    entries.set(zip.toString("utf8", at + 46, nameEnd), () => {
      const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
      const packed = zip.subarray(start, start + size);
      return method === 0
        ? packed
        : process.getBuiltinModule("node:zlib").inflateRawSync(packed, { maxOutputLength: MAX_FILE_BYTES });
    });
    at = nameEnd + zip.readUInt16LE(at + 30) + zip.readUInt16LE(at + 32);
  }
  return entries;
}

/** The models that a .jar's manifest lists, by their names in the archive. Undefined where it has no manifest. */
export function modelsInJar(jar: Buffer): [name: string, bytes: Buffer][] | undefined {
  const entries = entriesOf(jar);
  const lines = entries.get(`${MODELS}manifest`)?.().toString().split("\n");
  return lines
    ?.map((line) => line.trim())
    .filter((line) => line !== "" && !line.startsWith("#"))
    .map((line) => {
      const unpack = entries.get(MODELS + line);
      if (!unpack) throw new Error(`its manifest lists ${line}, which it does not hold`);
      return [MODELS + line, unpack()];
    });
}
