import { crc32OfRange } from "./crc-table";

/** The CRC32 of `bytes`, going on from the result for the bytes before them. */
export function crc32(bytes: Uint8Array, previous = 0): number {
  return crc32OfRange(bytes, 0, bytes.length, previous);
}
