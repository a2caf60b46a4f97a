const SLICES = 8;

let tables: Int32Array | undefined;

/** Table n gives the CRC of a byte that has n zero bytes after it, so that eight bytes can be taken in one step. */
function makeTables(): Int32Array {
  const made = new Int32Array(SLICES * 256);
  for (let i = 0; i < made.length; i++) {
    let crc = i < 256 ? i : made[i - 256];
    for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
    made[i] = crc;
  }
  return made;
}

/** The CRC32 of a range. On a short one this is quicker than a view and a native call. */
export function crc32OfRange(bytes: Uint8Array, start: number, end: number, previous = 0): number {
  tables ??= makeTables();
  const table = tables;
  let crc = ~previous;
  let i = start;
  for (; i + SLICES <= end; i += SLICES) {
    crc =
      table[0x700 + ((crc ^ bytes[i]) & 0xff)] ^
      table[0x600 + (((crc >>> 8) ^ bytes[i + 1]) & 0xff)] ^
      table[0x500 + (((crc >>> 16) ^ bytes[i + 2]) & 0xff)] ^
      table[0x400 + ((crc >>> 24) ^ bytes[i + 3])] ^
      table[0x300 + bytes[i + 4]] ^
      table[0x200 + bytes[i + 5]] ^
      table[0x100 + bytes[i + 6]] ^
      table[bytes[i + 7]];
  }
  for (; i < end; i++) crc = table[(crc ^ bytes[i]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}
