let table: Int32Array | undefined;

function crcOfByte(_: unknown, byte: number): number {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
}

/** The CRC32 of a range. On a few bytes, such as a prelude, this is quicker than a view and a native call. */
export function crc32OfRange(bytes: Uint8Array, start: number, end: number, previous = 0): number {
  table ??= Int32Array.from({ length: 256 }, crcOfByte);
  let crc = ~previous;
  for (let i = start; i < end; i++) crc = table[(crc ^ bytes[i]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}
