import { type ByteWriter, encodeUtf8, writeBytes } from "@swage/codec";

const PERCENT = 0x25;
const AMPERSAND = 0x26;
const DASH = 0x2d;
const DOT = 0x2e;
const EQUALS = 0x3d;
const UNDERSCORE = 0x5f;
const TILDE = 0x7e;
const HEX = "0123456789ABCDEF";

/** RFC 3986's unreserved characters. */
function isUnreserved(code: number): boolean {
  const lower = code | 0x20;
  if ((lower >= 0x61 && lower <= 0x7a) || (code >= 0x30 && code <= 0x39)) return true;
  return code === DASH || code === DOT || code === UNDERSCORE || code === TILDE;
}

const UNRESERVED = /* @__PURE__ */ Uint8Array.from({ length: 0x100 }, (_, code) => +isUnreserved(code));

/** Returns the new end. */
function putEscaped(bytes: Uint8Array, end: number, byte: number): number {
  if (UNRESERVED[byte] === 1) {
    bytes[end] = byte;
    return end + 1;
  }
  bytes[end] = PERCENT;
  bytes[end + 1] = HEX.charCodeAt(byte >> 4);
  bytes[end + 2] = HEX.charCodeAt(byte & 0xf);
  return end + 3;
}

function writeEscaped(out: ByteWriter, text: string): void {
  let bytes = out.reserve(text.length * 3);
  let end = out.length;
  let i = 0;
  for (; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code >= 0x80) break;
    end = putEscaped(bytes, end, code);
  }
  if (i < text.length) {
    const rest = encodeUtf8(text.slice(i));
    out.length = end;
    bytes = out.reserve(rest.length * 3);
    for (const byte of rest) end = putEscaped(bytes, end, byte);
  }
  out.length = end;
}

/** `.name`, escaped: one step of a key. */
export function segmentOf(name: string): Uint8Array {
  return writeBytes(writeEscaped, `.${name}`);
}

/** A form body being written, with the key that leads to the current value. */
export class Form {
  /** A container notes this, and builds each child's key on it. */
  keyLength = 0;
  /** The key's bytes, with a dot before every step. An array is cheaper to make than a buffer. */
  private readonly key: number[] = [];
  private readonly out: ByteWriter;

  constructor(out: ByteWriter) {
    this.out = out;
  }

  /** Makes the key its first `base` bytes and then `segment`. */
  setKey(base: number, segment: Uint8Array): void {
    const { key } = this;
    for (let i = 0; i < segment.length; i++) key[base + i] = segment[i];
    this.keyLength = base + segment.length;
  }

  /** Makes the key its first `base` bytes and then a position, which counts from 1. */
  setIndex(base: number, position: number): void {
    const { key } = this;
    const digits = `${position}`;
    key[base] = DOT;
    for (let i = 0; i < digits.length; i++) key[base + 1 + i] = digits.charCodeAt(i);
    this.keyLength = base + 1 + digits.length;
  }

  /** Writes `&key=text`. */
  pair(text: string): void {
    const { out, key, keyLength } = this;
    const bytes = out.reserve(keyLength + 1);
    let end = out.length;
    if (end > 0) bytes[end++] = AMPERSAND;
    for (let i = 1; i < keyLength; i++) bytes[end++] = key[i];
    bytes[end++] = EQUALS;
    out.length = end;
    writeEscaped(out, text);
  }
}
