import { lazy } from "@swage/codec";
import { crc32OfRange } from "./crc-table";

type Crc32 = (bytes: Uint8Array, previous: number) => number;

const byTable: Crc32 = (bytes, previous) => crc32OfRange(bytes, 0, bytes.length, previous);

// Other runtimes that take this file may lack zlib.crc32.
const fastest = /* @__PURE__ */ lazy((): Crc32 => process.getBuiltinModule("node:zlib").crc32 ?? byTable);

/** The CRC32 of `bytes`, going on from the result for the bytes before them. */
export function crc32(bytes: Uint8Array, previous = 0): number {
  // zlib restarts its sum when it is given a null pointer, which an empty array may have.
  return bytes.length === 0 ? previous : fastest()(bytes, previous);
}
