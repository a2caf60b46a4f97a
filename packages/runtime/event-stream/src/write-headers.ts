import {
  type ByteWriter,
  decodeHex,
  encodeUtf8,
  expectBoolean,
  expectBytes,
  expectDate,
  expectFields,
  expectString,
  isBytes,
  mismatch,
  SerdeError,
  writeBytes,
} from "@swage/codec";
import { inHeader, TYPE, viewOf } from "./format";
import type { MessageInput } from "./message";

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

function writeInteger(out: ByteWriter, type: number, size: number, value: unknown): void {
  if (typeof value !== "bigint" && !Number.isSafeInteger(value)) throw mismatch("a safe integer or a bigint", value);
  const integer = BigInt(value as number | bigint);
  if (BigInt.asIntN(size * 8, integer) !== integer) throw new SerdeError(`the number does not fit in ${size * 8} bits`);
  out.byte(type);
  for (let shift = BigInt(size * 8 - 8); shift >= 0n; shift -= 8n) out.byte(Number((integer >> shift) & 0xffn));
}

function writeSized(out: ByteWriter, type: number, bytes: Uint8Array): void {
  if (bytes.length > 0xffff) throw new SerdeError(`the value has ${bytes.length} bytes, and at most 65535 fit`);
  out.byte(type);
  out.byte(bytes.length >> 8);
  out.byte(bytes.length);
  out.raw(bytes);
}

function writeUuid(out: ByteWriter, text: string): void {
  if (!UUID.test(text)) throw new SerdeError("the string is not a UUID");
  out.byte(TYPE.uuid);
  out.raw(decodeHex(text.replaceAll("-", "")));
}

function unwrapInt64(value: unknown): unknown {
  const bytes = (value as { bytes?: unknown } | undefined)?.bytes;
  return isBytes(bytes) && bytes.length === 8 ? viewOf(bytes).getBigInt64(0) : value;
}

const VALUE_WRITERS: Record<string, (out: ByteWriter, value: unknown) => void> = {
  boolean: (out, value) => out.byte(expectBoolean(value) ? TYPE.true : TYPE.false),
  byte: (out, value) => writeInteger(out, TYPE.byte, 1, value),
  short: (out, value) => writeInteger(out, TYPE.short, 2, value),
  integer: (out, value) => writeInteger(out, TYPE.integer, 4, value),
  long: (out, value) => writeInteger(out, TYPE.long, 8, unwrapInt64(value)),
  binary: (out, value) => writeSized(out, TYPE.binary, expectBytes(value)),
  string: (out, value) => writeSized(out, TYPE.string, encodeUtf8(expectString(value))),
  timestamp: (out, value) => writeInteger(out, TYPE.timestamp, 8, expectDate(value).getTime()),
  uuid: (out, value) => writeUuid(out, expectString(value)),
};

function writeHeader(out: ByteWriter, name: string, header: unknown): void {
  const { type, value } = expectFields(header);
  if (typeof type !== "string" || !Object.hasOwn(VALUE_WRITERS, type)) {
    throw new SerdeError(`the type must be one of ${Object.keys(VALUE_WRITERS).join(", ")}`);
  }
  const bytes = encodeUtf8(name);
  if (bytes.length < 1 || bytes.length > 255) {
    throw new SerdeError(`the name has ${bytes.length} bytes, and must have 1 to 255`);
  }
  out.byte(bytes.length);
  out.raw(bytes);
  VALUE_WRITERS[type](out, value);
}

function writeHeaders(out: ByteWriter, headers: unknown): void {
  for (const [name, header] of Object.entries(expectFields(headers))) {
    try {
      writeHeader(out, name, header);
    } catch (error) {
      throw inHeader(error, name);
    }
  }
}

/** The headers as they are in a frame. */
export function encodeHeaders(headers: MessageInput["headers"]): Uint8Array {
  return writeBytes(writeHeaders, headers);
}
