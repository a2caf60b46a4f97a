import { crc32, deflateRawSync } from "node:zlib";

const uint = (bytes: number, value: number) => {
  const buffer = Buffer.alloc(bytes);
  buffer.writeUIntLE(value, 0, bytes);
  return buffer;
};

/** A zip archive of these files, each deflated. */
export function zip(files: Record<string, string>) {
  const [entries, directory]: Buffer[][] = [[], []];
  for (const [path, text] of Object.entries(files)) {
    const [name, data, packed] = [Buffer.from(path), Buffer.from(text), deflateRawSync(text)];
    const sizes = [crc32(data), packed.length, data.length, name.length].map((value) => uint(4, value));
    const facts = [uint(4, 20), uint(6, 8), ...sizes];
    const offset = uint(4, Buffer.concat(entries).length);
    directory.push(uint(4, 0x02014b50), uint(2, 20), ...facts, Buffer.alloc(10), offset, name);
    entries.push(uint(4, 0x04034b50), ...facts, name, packed);
  }
  const [body, list] = [Buffer.concat(entries), Buffer.concat(directory)];
  const count = uint(2, Object.keys(files).length);
  const end = [uint(4, 0x06054b50), uint(4, 0), count, count, uint(4, list.length), uint(4, body.length), uint(2, 0)];
  return Buffer.concat([body, list, ...end]);
}
