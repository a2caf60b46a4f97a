import { decodeUtf8, encodeHex, SerdeError, setField } from "@swage/codec";
import { inHeader, TYPE, viewOf } from "./format";
import type { MessageHeader, MessageHeaders } from "./message";

function formatUuid(bytes: Uint8Array): string {
  return encodeHex(bytes).replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

function dateOf(millis: bigint): Date {
  const date = new Date(Number(millis));
  if (Number.isNaN(date.getTime())) throw new SerdeError("the timestamp is outside the range of a Date");
  return date;
}

export function parseHeaders(bytes: Uint8Array): MessageHeaders {
  const view = viewOf(bytes);
  let offset = 0;

  /** Moves past `count` bytes and returns where they start. */
  const skip = (count: number, what = "the value"): number => {
    const left = bytes.length - offset;
    if (count > left) throw new SerdeError(`${what} needs ${count} bytes, but the headers end after ${left}`);
    offset += count;
    return offset - count;
  };
  const take = (count: number, what?: string): Uint8Array => bytes.subarray(skip(count, what), offset);
  const takeSized = (): Uint8Array => take(view.getUint16(skip(2, "the value's length")));

  const readName = (): string => {
    const name = take(bytes[offset++], "an event header's name");
    if (name.length === 0) throw new SerdeError("an event header's name has 0 bytes, and must have 1 to 255");
    try {
      return decodeUtf8(name);
    } catch {
      throw new SerdeError("an event header's name is not valid UTF-8");
    }
  };

  const readValue = (): MessageHeader => {
    const type = bytes[skip(1, "the type")];
    switch (type) {
      case TYPE.true:
      case TYPE.false:
        return { type: "boolean", value: type === TYPE.true };
      case TYPE.byte:
        return { type: "byte", value: view.getInt8(skip(1)) };
      case TYPE.short:
        return { type: "short", value: view.getInt16(skip(2)) };
      case TYPE.integer:
        return { type: "integer", value: view.getInt32(skip(4)) };
      case TYPE.long:
        return { type: "long", value: view.getBigInt64(skip(8)) };
      case TYPE.binary:
        return { type: "binary", value: takeSized() };
      case TYPE.string:
        return { type: "string", value: decodeUtf8(takeSized()) };
      case TYPE.timestamp:
        return { type: "timestamp", value: dateOf(view.getBigInt64(skip(8))) };
      case TYPE.uuid:
        return { type: "uuid", value: formatUuid(take(16)) };
      default:
        throw new SerdeError(`expected a type from 0 to 9, got ${type}`);
    }
  };

  const headers: MessageHeaders = {};
  while (offset < bytes.length) {
    const name = readName();
    try {
      if (Object.hasOwn(headers, name)) throw new SerdeError("the name appears twice");
      setField(headers, name, readValue());
    } catch (error) {
      throw inHeader(error, name);
    }
  }
  return headers;
}
