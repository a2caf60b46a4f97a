import type { ByteWriter } from "@swage/codec";

/** Longer strings are quicker through native code. */
const SHORT_STRING = 64;

export function isCount(value: unknown): value is number {
  return typeof value === "number" && (value & 0x7fff_ffff) === value;
}

/** Writes the lower 32 bits of `value`, without a sign. */
export function writeVarint(out: ByteWriter, value: number): void {
  const bytes = out.reserve(5);
  let at = out.length;
  let rest = value >>> 0;
  for (; rest > 0x7f; rest >>>= 7) bytes[at++] = rest | 0x80;
  bytes[at] = rest;
  out.length = at + 1;
}

/** Takes each half as a signed 32-bit integer. */
export function writeVarint64(out: ByteWriter, low: number, high: number): void {
  const bytes = out.reserve(10);
  let at = out.length;
  while (high !== 0 || (low & ~0x7f) !== 0) {
    bytes[at++] = low | 0x80;
    low = (low >>> 7) | (high << 25);
    high >>>= 7;
  }
  bytes[at] = low;
  out.length = at + 1;
}

export function writeFixed32(out: ByteWriter, value: number): void {
  const bytes = out.reserve(4);
  const at = out.length;
  bytes[at] = value;
  bytes[at + 1] = value >> 8;
  bytes[at + 2] = value >> 16;
  bytes[at + 3] = value >> 24;
  out.length = at + 4;
}

/** Leaves a byte for a length that is not known yet. Returns where the content starts, for `closeLength`. */
export function openLength(out: ByteWriter): number {
  out.reserve(1);
  return ++out.length;
}

/** Fills in a length, moving the content if the length needs more than its one byte. */
export function closeLength(out: ByteWriter, start: number): void {
  const end = out.length;
  const length = end - start;
  if (length < 0x80) {
    out.bytes[start - 1] = length;
    return;
  }
  const extra = Math.floor((31 - Math.clz32(length)) / 7);
  out.reserve(extra).copyWithin(start + extra, start, end);
  out.length = start - 1;
  writeVarint(out, length);
  out.length = end + extra;
}

export function writeString(out: ByteWriter, text: string): void {
  const count = text.length;
  if (count <= SHORT_STRING) {
    const bytes = out.reserve(count + 1);
    const start = out.length + 1;
    let index = 0;
    for (; index < count; index++) {
      const code = text.charCodeAt(index);
      if (code >= 0x80) break;
      bytes[start + index] = code;
    }
    if (index === count) {
      bytes[start - 1] = count;
      out.length = start + count;
      return;
    }
  }
  const start = openLength(out);
  out.utf8(text);
  closeLength(out, start);
}
