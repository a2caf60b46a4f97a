import type { ByteWriter, Writer } from "@swage/codec";
import { type JsonSettings, jsonSimpleWriter } from "@swage/codec-json";
import { INTEGER_BITS, type Member, type SimpleKind, traitOf } from "@swage/schema";
import { MAX_DIGITS, putDateTime, putNumber } from "./digits";

/** Longer strings are quicker through the codec. */
const SHORT_STRING = 256;

/** Text that needs no escape, and has at most two bytes to a character. Returns whether it was that. */
function putPlainString(out: ByteWriter, text: string): boolean {
  const bytes = out.reserve(2 * text.length + 2);
  let end = out.length;
  bytes[end++] = 0x22;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code < 0x20 || code === 0x22 || code === 0x5c || code >= 0x800) return false;
    if (code >= 0x80) bytes[end++] = 0xc0 | (code >> 6);
    bytes[end++] = code < 0x80 ? code : 0x80 | (code & 0x3f);
  }
  bytes[end++] = 0x22;
  out.length = end;
  return true;
}

function advance(out: ByteWriter, end: number): boolean {
  if (end >= 0) out.length = end;
  return end >= 0;
}

/** The codec's writer of a simple value, behind a short cut for the usual values of its kind. */
export function valueWriter(kind: SimpleKind, member: Member, settings: JsonSettings): Writer {
  const write = jsonSimpleWriter(kind, member, settings);
  const format = (settings.timestampFormatTrait && traitOf(member, "timestampFormat")) || settings.timestampFormat;
  if (kind === "string" || kind === "enum") {
    return (out, value, depth) => {
      if (!(typeof value === "string" && value.length <= SHORT_STRING && putPlainString(out, value)))
        write(out, value, depth);
    };
  }
  if (kind === "timestamp" && format !== "http-date") {
    const isText = format === "date-time";
    return (out, value, depth) => {
      const millis = value instanceof Date ? value.getTime() : Number.NaN;
      const bytes = out.reserve(MAX_DIGITS);
      if (!advance(out, isText ? putDateTime(bytes, out.length, millis) : putNumber(bytes, out.length, millis / 1000)))
        write(out, value, depth);
    };
  }
  const takesFractions = kind === "double" || kind === "float";
  if (!takesFractions && !(INTEGER_BITS[kind] >= 32)) return write;
  return (out, value, depth) => {
    const fits = typeof value === "number" && (takesFractions || (value | 0) === value);
    if (!(fits && advance(out, putNumber(out.reserve(MAX_DIGITS), out.length, value)))) write(out, value, depth);
  };
}
