import type { ByteWriter } from "@swage/codec";
import { toBignum } from "./big-numbers";
import {
  BYTES,
  EIGHT_BYTES,
  FLOAT32,
  FLOAT64,
  FOUR_BYTES,
  NEGATIVE,
  ONE_BYTE,
  scratch,
  TAG,
  TAG_BIGNUM,
  TAG_EPOCH_SECONDS,
  TAG_NEGATIVE_BIGNUM,
  TEXT,
  TWO_BYTES,
  UNSIGNED,
} from "./format";

/** Longer strings are quicker through native code. */
const SHORT_STRING = 96;

/** Writes a first byte and the `count` bytes in `scratch`. */
function writeScratch(out: ByteWriter, initial: number, count: number): void {
  const bytes = out.reserve(count + 1);
  let end = out.length;
  bytes[end++] = initial;
  for (let i = 0; i < count; i++) bytes[end++] = scratch.getUint8(i);
  out.length = end;
}

/** Writes a head in its shortest form. `argument` is a safe integer that is not negative. */
export function writeHead(out: ByteWriter, major: number, argument: number): void {
  if (argument < ONE_BYTE) {
    out.byte(major | argument);
  } else if (argument < 0x100) {
    out.byte(major | ONE_BYTE);
    out.byte(argument);
  } else if (argument < 0x1_0000) {
    scratch.setUint16(0, argument);
    writeScratch(out, major | TWO_BYTES, 2);
  } else if (argument < 0x1_0000_0000) {
    scratch.setUint32(0, argument);
    writeScratch(out, major | FOUR_BYTES, 4);
  } else {
    scratch.setUint32(0, argument / 0x1_0000_0000);
    scratch.setUint32(4, argument);
    writeScratch(out, major | EIGHT_BYTES, 8);
  }
}

/** Leaves a byte for a head whose argument is not known yet, and returns its place for `closeHead`. */
export function openHead(out: ByteWriter): number {
  out.byte(0);
  return out.length - 1;
}

/** Fills in a head, moving what follows if it needs more than its one byte. */
export function closeHead(out: ByteWriter, start: number, major: number, argument: number): void {
  if (argument < ONE_BYTE) {
    out.bytes[start] = major | argument;
    return;
  }
  const end = out.length;
  const extra = argument < 0x100 ? 1 : argument < 0x1_0000 ? 2 : 4;
  out.reserve(extra).copyWithin(start + 1 + extra, start + 1, end);
  out.length = start;
  writeHead(out, major, argument);
  out.length = end + extra;
}

export function writeText(out: ByteWriter, text: string): void {
  const count = text.length;
  if (count <= SHORT_STRING) {
    const bytes = out.reserve(count + 2);
    let end = out.length;
    if (count >= ONE_BYTE) bytes[end++] = TEXT | ONE_BYTE;
    bytes[end++] = count >= ONE_BYTE ? count : TEXT | count;
    let bits = 0;
    for (let i = 0; i < count; i++) {
      const code = text.charCodeAt(i);
      bits |= code;
      bytes[end++] = code;
    }
    if (bits < 0x80) {
      out.length = end;
      return;
    }
  }
  writeUtf8(out, text);
}

function writeUtf8(out: ByteWriter, text: string): void {
  const start = openHead(out);
  out.utf8(text);
  closeHead(out, start, TEXT, out.length - start - 1);
}

export function writeByteString(out: ByteWriter, bytes: Uint8Array): void {
  writeHead(out, BYTES, bytes.length);
  out.raw(bytes);
}

export function writeBignum(out: ByteWriter, value: bigint): void {
  writeHead(out, TAG, value < 0n ? TAG_NEGATIVE_BIGNUM : TAG_BIGNUM);
  writeByteString(out, toBignum(value < 0n ? -1n - value : value));
}

/** Takes a safe integer or any bigint. One past 64 bits becomes a bignum. */
export function writeInteger(out: ByteWriter, value: number | bigint): void {
  const major = value < 0 ? NEGATIVE : UNSIGNED;
  if (typeof value === "number") {
    writeHead(out, major, value < 0 ? -1 - value : value);
    return;
  }
  const argument = value < 0n ? -1n - value : value;
  if (argument <= Number.MAX_SAFE_INTEGER) {
    writeHead(out, major, Number(argument));
  } else if (BigInt.asUintN(64, argument) === argument) {
    scratch.setBigUint64(0, argument);
    writeScratch(out, major | EIGHT_BYTES, 8);
  } else {
    writeBignum(out, value);
  }
}

/** Uses 32 bits where they hold the value exactly. Smithy advises against 16. */
export function writeFloat(out: ByteWriter, value: number): void {
  if (Number.isNaN(value)) {
    scratch.setUint32(0, 0x7fc0_0000); // engines differ in the bits that they give NaN
    writeScratch(out, FLOAT32, 4);
  } else if (Math.fround(value) === value) {
    scratch.setFloat32(0, value);
    writeScratch(out, FLOAT32, 4);
  } else {
    scratch.setFloat64(0, value);
    writeScratch(out, FLOAT64, 8);
  }
}

/** For a number whose shape does not say whether it is an integer. */
export function writeNumber(out: ByteWriter, value: number | bigint): void {
  if (typeof value === "bigint" || (Number.isSafeInteger(value) && !Object.is(value, -0))) writeInteger(out, value);
  else writeFloat(out, value);
}

export function writeTimestamp(out: ByteWriter, date: Date): void {
  writeHead(out, TAG, TAG_EPOCH_SECONDS);
  writeNumber(out, date.getTime() / 1000);
}
