import { allocate } from "#platform";
import { encodeUtf8Into } from "./utf8";

const INITIAL_BYTES = 16_384;
const KEPT_BYTES = 1_048_576;
/** Up to this length, a loop beats a call into native code. */
const SHORT = 48;

/** A growing buffer that encoders write into. Get one from `writeBytes`. */
export class ByteWriter {
  /** Replaced on growth, so read it again after `reserve`. */
  bytes: Uint8Array = new Uint8Array(INITIAL_BYTES);
  length = 0;

  /** Makes room for `count` more bytes and returns the buffer. */
  reserve(count: number): Uint8Array {
    if (this.length + count > this.bytes.length) {
      const grown = new Uint8Array(Math.max(this.length + count, this.bytes.length * 2));
      grown.set(this.bytes.subarray(0, this.length));
      this.bytes = grown;
    }
    return this.bytes;
  }

  byte(value: number): void {
    this.reserve(1)[this.length++] = value;
  }

  raw(source: Uint8Array): void {
    const count = source.length;
    const bytes = this.reserve(count);
    const start = this.length;
    if (count > SHORT) bytes.set(source, start);
    else for (let i = 0; i < count; i++) bytes[start + i] = source[i];
    this.length = start + count;
  }

  /** Writes text that is known to be ASCII. */
  ascii(text: string): void {
    const count = text.length;
    if (count > SHORT) {
      this.utf8(text);
      return;
    }
    const bytes = this.reserve(count);
    const start = this.length;
    for (let i = 0; i < count; i++) bytes[start + i] = text.charCodeAt(i);
    this.length = start + count;
  }

  utf8(text: string): void {
    const bytes = this.reserve(text.length * 3);
    this.length += encodeUtf8Into(text, bytes.subarray(this.length));
  }
}

let spare: ByteWriter | undefined;

/** Runs `write` on a reused writer and returns a copy of what it wrote. */
export function writeBytes<T>(write: (out: ByteWriter, value: T, depth: number) => void, value: T): Uint8Array {
  // A getter on the value may itself encode something, so the spare is taken while in use.
  const out = spare ?? new ByteWriter();
  spare = undefined;
  try {
    write(out, value, 0);
    const result = allocate(out.length);
    result.set(out.bytes.subarray(0, out.length));
    return result;
  } finally {
    out.length = 0;
    if (out.bytes.length <= KEPT_BYTES) spare = out;
  }
}

/** Joins chunks, without a copy where there is only one. */
export function concatBytes(chunks: readonly Uint8Array[]): Uint8Array {
  if (chunks.length === 1) return chunks[0];
  const joined = allocate(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    joined.set(chunk, offset);
    offset += chunk.length;
  }
  return joined;
}
