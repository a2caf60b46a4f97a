import { codeOf } from "../errors";
import { badGzip, isGzip } from "../gzip";

/** A body that is not in the encoding that it claims stays as it is: something on the way has decoded it. */
export function decompress(body: Uint8Array, encoding: string, maxBytes: number, tooLarge: () => Error): Uint8Array {
  const zlib = process.getBuiltinModule("node:zlib");
  const { MAX_LENGTH } = process.getBuiltinModule("node:buffer").constants;
  const options = { maxOutputLength: Math.max(1, Math.min(maxBytes, MAX_LENGTH)) };
  let bytes = body;
  for (const name of encoding.match(/\b(gzip|deflate|br)\b/g)?.reverse() ?? []) {
    try {
      const { buffer, byteOffset, length } = (name === "br" ? zlib.brotliDecompressSync : zlib.unzipSync)(
        bytes,
        options,
      );
      bytes = new Uint8Array(buffer, byteOffset, length);
    } catch (error) {
      if (codeOf(error) === "ERR_BUFFER_TOO_LARGE") throw tooLarge();
      if (isGzip(bytes)) throw badGzip();
    }
  }
  return bytes;
}
