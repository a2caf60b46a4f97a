import { allocate, decodeUtf8, descend, keepKey, type Limits, recallKey, SerdeError } from "@swage/codec";
import { latin1Between } from "#platform";
import { DELIMITED, FIXED32, FIXED64, GROUP_END, GROUP_START, VARINT } from "./wire";

/** Up to this length, a loop beats a call into native code. */
const SHORT = 96;
/** V8 copies a slice up to this length, so a kept key does not keep a window alive. */
const SHORT_KEY = 12;
const WINDOW = 4096;

/**
 * Reads the parts of fields, one after another. It checks them against the end of the source: whoever reads a message
 * checks with `close` that its last field ended where the message does.
 */
export class Scanner {
  readonly source: Uint8Array;
  readonly limits: Limits;
  position = 0;
  /** The upper 32 bits of the last varint. */
  high = 0;
  /** A stretch of the source with a character for each byte, from which ASCII strings are cut. */
  private window = "";
  private windowStart = 0;

  constructor(source: Uint8Array, limits: Limits) {
    this.source = source;
    this.limits = limits;
  }

  /** The lower 32 bits of a varint, with a sign. */
  varint(): number {
    const first = this.source[this.position];
    if (!(first < 0x80)) return this.longVarint();
    this.position++;
    this.high = 0;
    return first;
  }

  /** A varint below 2^28. For any other it gives -1, and stays where it is. */
  count(): number {
    const { source } = this;
    let { position } = this;
    let value = 0;
    for (let shift = 0; shift < 28; shift += 7) {
      const byte = source[position++];
      value |= (byte & 0x7f) << shift;
      if (byte < 0x80) {
        this.position = position;
        return value;
      }
    }
    return -1;
  }

  tag(): number {
    const tag = this.varint() >>> 0;
    if (tag < 8 || this.high !== 0) throw this.fault("a field number out of range");
    return tag;
  }

  /** Four bytes, the lowest first, with a sign. */
  fixed32(): number {
    const { source } = this;
    const at = this.advance(4);
    return source[at] | (source[at + 1] << 8) | (source[at + 2] << 16) | (source[at + 3] << 24);
  }

  /** Reads a length, and returns where the bytes that it counts end. */
  open(): number {
    const length = this.varint();
    if (length < 0 || this.high !== 0 || length > this.source.length - this.position) throw this.cutOff();
    return this.position + length;
  }

  close(end: number): void {
    if (this.position !== end) throw this.fault("a field that runs past the end of its message");
  }

  string(): string {
    const end = this.open();
    const { source, position: start } = this;
    this.position = end;
    let bits = end - start > SHORT ? 0x80 : 0;
    if (bits === 0) for (let at = start; at < end; at++) bits |= source[at];
    if (bits >= 0x80) return decodeUtf8(source.subarray(start, end));
    if (end - this.windowStart > this.window.length) {
      this.windowStart = start;
      this.window = latin1Between(source, start, Math.min(start + WINDOW, source.length));
    }
    return this.window.slice(start - this.windowStart, end - this.windowStart);
  }

  /** Like `string`, but quicker for text that repeats. */
  key(): string {
    const { source } = this;
    const length = source[this.position];
    const start = this.position + 1;
    if (!(length > 0 && length <= SHORT_KEY) || start + length > source.length) return this.string();
    const key = recallKey(source, start, length);
    if (key === undefined) return keepKey(source, start, length, this.string());
    this.position = start + length;
    return key;
  }

  bytes(): Uint8Array {
    const end = this.open();
    const start = this.position;
    this.position = end;
    return this.copyFrom(start);
  }

  /** What has been read since `start`, as a copy that does not keep the source alive. */
  copyFrom(start: number): Uint8Array {
    const { source, position } = this;
    const copy = allocate(position - start);
    if (copy.length > SHORT) copy.set(source.subarray(start, position));
    else for (let at = start; at < position; at++) copy[at - start] = source[at];
    return copy;
  }

  /** Moves past the value of a field whose tag has been read. */
  skip(tag: number, depth: number): void {
    const wire = tag & 7;
    if (wire === VARINT) this.varint();
    else if (wire === DELIMITED) this.position = this.open();
    else if (wire === FIXED32) this.advance(4);
    else if (wire === FIXED64) this.advance(8);
    else if (wire !== GROUP_START) throw this.fault(wire === GROUP_END ? "a stray end of a group" : "a bad wire type");
    else {
      const inner = descend(depth, this.limits);
      for (let next = this.tag(); next !== tag + 1; next = this.tag()) this.skip(next, inner);
    }
  }

  private longVarint(): number {
    const { source } = this;
    let { position } = this;
    let low = 0;
    let high = 0;
    let byte = 0x80;
    // Past the end a byte is undefined, which ends either loop.
    for (let shift = 0; shift < 35 && byte >= 0x80; shift += 7) {
      byte = source[position++];
      low |= (byte & 0x7f) << shift;
      if (shift === 28) high = (byte & 0x7f) >> 4;
    }
    for (let shift = 3; byte >= 0x80; shift += 7) {
      byte = source[position++];
      if (shift === 31 && byte > 1) throw this.fault("a varint of more than 64 bits");
      high |= (byte & 0x7f) << shift;
    }
    if (position > source.length) throw this.cutOff();
    this.position = position;
    this.high = high;
    return low;
  }

  private advance(count: number): number {
    if (count > this.source.length - this.position) throw this.cutOff();
    this.position += count;
    return this.position - count;
  }

  private cutOff(): SerdeError {
    return new SerdeError(`the protobuf ends inside a field, after ${this.source.length} bytes`);
  }

  private fault(problem: string): SerdeError {
    return new SerdeError(`malformed protobuf at byte ${this.position}: ${problem}`);
  }
}
