import {
  allocate,
  decodeLatin1,
  decodeUtf8,
  descend,
  keepKey,
  type Limits,
  type MemberTable,
  recallKey,
  SerdeError,
  writeBytes,
} from "@swage/codec";
import {
  ARGUMENT_BITS,
  ARRAY,
  BREAK,
  BYTES,
  describe,
  EIGHT_BYTES,
  FLOAT16,
  FLOAT32,
  fromHalf,
  INDEFINITE,
  MAJOR_BITS,
  MAP,
  NEGATIVE,
  NULL,
  ONE_BYTE,
  SIMPLE,
  scratch,
  TAG,
  TEXT,
  UNDEFINED,
} from "./format";

/** Up to this length, a loop beats a call into native code. */
const SHORT = 64;
const WINDOW = 2048;

/** Reads CBOR items one after another, checking that they are well formed. */
export class CborScanner {
  readonly limits: Limits;
  private readonly source: Uint8Array;
  private position = 0;
  /** A stretch of the source as text. Cutting short ASCII strings out of it is much cheaper than decoding each. */
  private window = "";
  private windowStart = 0;

  constructor(source: Uint8Array, limits: Limits) {
    this.source = source;
    this.limits = limits;
    // Some encoders start with tag 55799, which says only that what follows is CBOR.
    if (source[0] === 0xd9 && source[1] === 0xd9 && source[2] === 0xf7) this.position = 3;
  }

  /** The first byte of the next item. */
  peek(): number {
    if (this.position >= this.source.length) throw this.cutOff();
    return this.source[this.position];
  }

  /** The error for a next item of the wrong type. `expected` has its article. */
  mismatch(expected: string): SerdeError {
    return new SerdeError(`expected ${expected}, got ${describe(this.peek())}`);
  }

  /** Moves past a null or an undefined, if one comes next. */
  takeNull(): boolean {
    const initial = this.peek();
    if (initial !== NULL && initial !== UNDEFINED) return false;
    this.position++;
    return true;
  }

  /** Moves past an item's head, and returns its argument. That is rounded past 2^53. */
  argument(): number {
    const initial = this.peek();
    const size = initial & ARGUMENT_BITS;
    if (size > EIGHT_BYTES)
      throw this.fault(initial === BREAK ? "a break in place of an item" : "a reserved first byte");
    this.position++;
    if (size < ONE_BYTE) return size;
    let value = 0;
    for (let i = this.advance(1 << (size - ONE_BYTE)); i < this.position; i++) value = value * 256 + this.source[i];
    if (initial === (SIMPLE | ONE_BYTE) && value < 32) throw this.fault("a simple value in the wrong form");
    return value;
  }

  /** Reads an item that is known to be an integer: a `number` while that is exact. */
  integer(): number | bigint {
    const isNegative = this.peek() >= NEGATIVE;
    const argument = this.argument();
    const value = isNegative ? -1 - argument : argument;
    if (Number.isSafeInteger(value)) return value;
    const exact = this.lastBytes(8).getBigUint64(0);
    return isNegative ? -1n - exact : exact;
  }

  /** Reads an item that is known to be a float. */
  float(): number {
    const initial = this.peek();
    if (initial === FLOAT16) return fromHalf(this.argument());
    this.advance(initial === FLOAT32 ? 5 : 9);
    return initial === FLOAT32 ? this.lastBytes(4).getFloat32(0) : this.lastBytes(8).getFloat64(0);
  }

  /** Moves past the head of a string, list or map, and returns its length: -1 if that is indefinite. */
  open(major: number): number {
    const { source, position } = this;
    // Most lengths are in the first byte. This part stays small enough to be inlined.
    const length = position < source.length ? source[position] ^ major : ONE_BYTE;
    if (length >= ONE_BYTE || position + length >= source.length) return this.openLong(major);
    this.position = position + 1;
    return length;
  }

  private openLong(major: number): number {
    const initial = this.peek();
    if ((initial & MAJOR_BITS) !== major) throw this.mismatch(describe(major));
    if ((initial & ARGUMENT_BITS) === INDEFINITE) {
      this.position++;
      return -1;
    }
    const length = this.argument();
    if (length > this.source.length - this.position) throw this.cutOff();
    return length;
  }

  /** For `for (let left = cbor.open(major); cbor.hasNext(left); left--)`. It takes the break that ends the loop. */
  hasNext(left: number): boolean {
    if (left >= 0) return left > 0;
    if (this.peek() !== BREAK) return true;
    this.position++;
    return false;
  }

  text(): string {
    const length = this.open(TEXT);
    if (length < 0) return this.chunkedText();
    const { source } = this;
    const start = this.position;
    const end = start + length;
    this.position = end;
    let bits = length > SHORT ? 0x80 : 0;
    if (bits === 0) for (let i = start; i < end; i++) bits |= source[i];
    if (bits >= 0x80) return decodeUtf8(source.subarray(start, end));
    if (end > this.windowStart + this.window.length) this.moveWindow(start);
    return this.window.slice(start - this.windowStart, end - this.windowStart);
  }

  /** Like `text`, but quicker for text that repeats. */
  key(): string {
    const { source } = this;
    const length = this.peek() - TEXT;
    const start = this.position + 1;
    if (length <= 0 || length >= ONE_BYTE || start + length > source.length) return this.text();
    const key = recallKey(source, start, length);
    if (key === undefined) return keepKey(source, start, length, this.text());
    this.position = start + length;
    return key;
  }

  /** Moves past the next key if it is a member's name in its usual form. Otherwise `key` is left to read it. */
  member<Field>(members: MemberTable<Field>): Field | undefined {
    const found = members.find(this.source, this.position);
    if (found === undefined) return undefined;
    this.position += found.key.length;
    return found.field;
  }

  /** A copy, so that the value neither keeps the source alive nor changes with it. */
  bytes(): Uint8Array {
    const length = this.open(BYTES);
    if (length < 0) return this.chunkedBytes();
    const { source } = this;
    const start = this.advance(length);
    const copy = allocate(length);
    if (length > SHORT) copy.set(source.subarray(start, start + length));
    else for (let i = 0; i < length; i++) copy[i] = source[start + i];
    return copy;
  }

  /** Moves past the tags of the next item, and returns the innermost. */
  tags(): number | undefined {
    let tag: number | undefined;
    while ((this.peek() & MAJOR_BITS) === TAG) tag = this.argument();
    return tag;
  }

  /** Moves past any item. `depth` counts the containers around it. */
  skip(depth: number): void {
    this.tags();
    const major = this.peek() & MAJOR_BITS;
    if (major === ARRAY || major === MAP) {
      const inner = descend(depth, this.limits);
      for (let left = this.open(major); this.hasNext(left); left--) {
        this.skip(inner);
        if (major === MAP) this.skip(inner);
      }
    } else if (major === BYTES || major === TEXT) {
      const length = this.open(major);
      if (length >= 0) this.advance(length);
      else while (this.hasNext(-1)) this.chunk(major);
    } else {
      this.argument();
    }
  }

  /** Skips an item, and returns its bytes. */
  encoded(depth: number): Uint8Array {
    const start = this.position;
    this.skip(depth);
    return this.source.subarray(start, this.position);
  }

  finish(): void {
    if (this.position < this.source.length) throw this.fault("more bytes after the value");
  }

  private moveWindow(start: number): void {
    const { source } = this;
    this.windowStart = source.length <= WINDOW ? 0 : start;
    this.window = decodeLatin1(source.length <= WINDOW ? source : source.subarray(start, start + WINDOW));
  }

  /** One part of a string of indefinite length. */
  private chunk(major: number): Uint8Array {
    const length = this.open(major);
    if (length < 0) throw this.fault("a chunk of indefinite length");
    return this.source.subarray(this.advance(length), this.position);
  }

  private chunkedText(): string {
    let text = "";
    while (this.hasNext(-1)) text += decodeUtf8(this.chunk(TEXT));
    return text;
  }

  private chunkedBytes(): Uint8Array {
    return writeBytes((out) => {
      while (this.hasNext(-1)) out.raw(this.chunk(BYTES));
    }, undefined);
  }

  /** Moves on by `count` bytes, and returns where they start. */
  private advance(count: number): number {
    const start = this.position;
    if (count > this.source.length - start) throw this.cutOff();
    this.position = start + count;
    return start;
  }

  private lastBytes(count: number): DataView {
    for (let i = 0; i < count; i++) scratch.setUint8(i, this.source[this.position - count + i]);
    return scratch;
  }

  private cutOff(): SerdeError {
    return new SerdeError(`the CBOR ends before its value does, after ${this.source.length} bytes`);
  }

  private fault(problem: string): SerdeError {
    return new SerdeError(`malformed CBOR at byte ${this.position}: ${problem}`);
  }
}
