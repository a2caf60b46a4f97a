import { expectBytes, type Limits, overLimit, resolveLimits, SerdeError } from "@swage/codec";
import { crc32 } from "#platform";
import { crc32OfRange } from "./crc-table";
import { CRC_BYTES, FRAMING_BYTES, PRELUDE_BYTES, readUint32 } from "./format";
import { HeaderReader } from "./known-headers";
import type { FrameOptions, Message } from "./message";

/** Up to this length, the table beats a call into native code. */
const SHORT_FRAME = 384;

const hex = (crc: number): string => `0x${crc.toString(16).padStart(8, "0")}`;

function checkCrc(part: string, stated: number, actual: number): void {
  if (stated === actual) return;
  throw new SerdeError(`the frame's ${part} checksum (CRC32) is wrong: expected ${hex(stated)}, got ${hex(actual)}`);
}

/** A Buffer's views are slower to make, and compare differently. */
export function plainBytes(value: unknown): Uint8Array {
  const bytes = expectBytes(value);
  return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Checks the prelude at `start`, and returns the length of its frame. */
export function readPrelude(bytes: Uint8Array, start: number, limits: Limits): number {
  checkCrc("prelude", readUint32(bytes, start + 8), crc32OfRange(bytes, start, start + 8));
  const length = readUint32(bytes, start);
  const headers = readUint32(bytes, start + 4);
  if (length < FRAMING_BYTES) {
    throw new SerdeError(`the frame's length is too small: expected at least ${FRAMING_BYTES} bytes, got ${length}`);
  }
  if (length > limits.frameBytes) throw overLimit(`the frame has ${length} bytes`, "frameBytes", limits);
  const room = length - FRAMING_BYTES;
  if (headers > room) {
    throw new SerdeError(`the frame's headers length is too large: expected at most ${room} bytes, got ${headers}`);
  }
  return length;
}

/** Reads a whole frame whose prelude has been checked. */
export function readFrame(bytes: Uint8Array, start: number, length: number, reader: HeaderReader): Message {
  const bodyStart = start + PRELUDE_BYTES + readUint32(bytes, start + 4);
  const bodyEnd = start + length - CRC_BYTES;
  const known = reader.find(bytes, start + PRELUDE_BYTES, bodyStart);
  const crc =
    known && length <= SHORT_FRAME
      ? crc32OfRange(bytes, bodyStart, bodyEnd, known.crcOfHead(bytes, start, bodyStart, length))
      : crc32(bytes.subarray(start, bodyEnd));
  checkCrc("message", readUint32(bytes, bodyEnd), crc);
  const headers = reader.read(bytes, start + PRELUDE_BYTES, bodyStart, known);
  return { headers, body: bytes.subarray(bodyStart, bodyEnd) };
}

/** Reads exactly one frame. Throws a `SerdeError` if it is damaged, cut short or followed by more bytes. */
export function decodeMessage(frame: Uint8Array, options?: FrameOptions): Message {
  const bytes = plainBytes(frame);
  if (bytes.length < PRELUDE_BYTES) {
    throw new SerdeError(`the frame is too short: expected at least ${FRAMING_BYTES} bytes, got ${bytes.length}`);
  }
  const length = readPrelude(bytes, 0, resolveLimits(options?.limits));
  if (length !== bytes.length) {
    throw new SerdeError(`the frame's length is not as stated: expected ${length} bytes, got ${bytes.length}`);
  }
  return readFrame(bytes, 0, length, new HeaderReader());
}
