import { Crc32 } from "@aws-crypto/crc32";

/** The CRC32 of `bytes`, going on from the result for the bytes before them. */
export function crc32(bytes: Uint8Array, previous = 0): number {
  // The class takes no starting value, so its running state is set.
  const crc: Crc32 = new Crc32();
  Object.assign(crc, { checksum: ~previous });
  return crc.update(bytes).digest();
}
