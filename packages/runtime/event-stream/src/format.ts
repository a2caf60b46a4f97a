import { SerdeError } from "@swage/codec";

/** A frame is: total length, headers length, prelude CRC, headers, body, message CRC. Integers are big-endian. */
export const PRELUDE_BYTES = 12;
export const CRC_BYTES = 4;
export const FRAMING_BYTES = 16;

/** The byte after a header's name. */
export const TYPE = {
  true: 0,
  false: 1,
  byte: 2,
  short: 3,
  integer: 4,
  long: 5,
  binary: 6,
  string: 7,
  timestamp: 8,
  uuid: 9,
} as const;

export function readUint32(bytes: Uint8Array, at: number): number {
  return ((bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3]) >>> 0;
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Puts the header at fault into a `SerdeError`. Returns the error to throw. */
export function inHeader(error: unknown, name: string): unknown {
  if (!(error instanceof SerdeError)) return error;
  return new SerdeError(`event header ${JSON.stringify(name.slice(0, 64))}: ${error.reason}`);
}
