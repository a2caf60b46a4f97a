import {
  at,
  type ByteWriter,
  descend,
  encodeBase64,
  expectBoolean,
  expectBytes,
  expectDate,
  expectString,
  formatNumber,
  formatTimestamp,
  isFields,
  mismatch,
  numberCheck,
  SerdeError,
  textWriter,
  type Writer,
} from "@swage/codec";
import type { Member, SimpleKind } from "@swage/schema";
import { type Settings, timestampFormatOf } from "./planner";

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
export const COMMA = 0x2c;
const COLON = 0x3a;
export const OPEN_BRACE = 0x7b;
export const OPEN_BRACKET = 0x5b;
/** Longer strings are quicker through JSON.stringify. */
const SHORT_STRING = 128;

export function writeString(out: ByteWriter, text: string): void {
  const count = text.length;
  if (count <= SHORT_STRING) {
    const bytes = out.reserve(count + 2);
    let end = out.length;
    bytes[end++] = QUOTE;
    let i = 0;
    for (; i < count; i++) {
      const code = text.charCodeAt(i);
      if (code < 0x20 || code > 0x7e || code === QUOTE || code === BACKSLASH) break;
      bytes[end++] = code;
    }
    if (i === count) {
      bytes[end++] = QUOTE;
      out.length = end;
      return;
    }
  }
  out.utf8(JSON.stringify(text));
}

function writeQuoted(out: ByteWriter, ascii: string): void {
  out.byte(QUOTE);
  out.ascii(ascii);
  out.byte(QUOTE);
}

/** Ends a container whose every item was written from `start` with a comma before it: the first becomes `open`. */
export function closeContainer(out: ByteWriter, start: number, open: typeof OPEN_BRACE | typeof OPEN_BRACKET): void {
  if (out.length === start) out.byte(open);
  else out.bytes[start] = open;
  out.byte(open + 2); // "]" and "}" each come two after their opening character
}

/** Writes `,"key":`. */
export function writeKey(out: ByteWriter, key: string): void {
  out.byte(COMMA);
  writeString(out, key);
  out.byte(COLON);
}

export function documentWriter({ limits }: Settings): Writer {
  const write: Writer = (out, value, depth) => {
    if (typeof value === "string") return writeString(out, value);
    if (typeof value === "number" && !Number.isFinite(value))
      throw new SerdeError("a document cannot hold NaN or Infinity");
    if (typeof value === "number" || typeof value === "bigint") return out.ascii(formatNumber(value));
    if (typeof value === "boolean" || value === null) return out.ascii(`${value}`);
    const isList = Array.isArray(value);
    if (!isList && !isFields(value)) throw mismatch("a document value", value);
    const inner = descend(depth, limits);
    const start = out.length;
    for (const [step, item] of isList ? value.entries() : Object.entries(value)) {
      if (typeof step === "number") out.byte(COMMA);
      else if (item === undefined) continue;
      else writeKey(out, step);
      try {
        write(out, item, inner);
      } catch (error) {
        throw at(error, step);
      }
    }
    closeContainer(out, start, isList ? OPEN_BRACKET : OPEN_BRACE);
  };
  return write;
}

export function simpleWriter(kind: SimpleKind, member: Member, settings: Settings): Writer {
  switch (kind) {
    case "string":
    case "enum":
      return (out, value) => writeString(out, expectString(value));
    case "boolean":
      return (out, value) => out.ascii(expectBoolean(value) ? "true" : "false");
    case "blob":
      return (out, value) => writeQuoted(out, encodeBase64(expectBytes(value)));
    case "timestamp": {
      const format = timestampFormatOf(member, settings);
      if (format === "epoch-seconds") return (out, value) => out.ascii(formatTimestamp(expectDate(value), format));
      return (out, value) => writeQuoted(out, formatTimestamp(expectDate(value), format));
    }
    case "document":
      return documentWriter(settings);
    case "bigInteger":
    case "bigDecimal": {
      const text = textWriter(member, settings.timestampFormat, settings.limits);
      if (settings.bigNumbers === "string") return (out, value) => writeQuoted(out, text(value));
      return (out, value) => out.ascii(text(value));
    }
    default: {
      const check = numberCheck(kind);
      return (out, value) => {
        const number = check(value);
        if (typeof number === "bigint" || Number.isFinite(number)) out.ascii(formatNumber(number));
        else writeQuoted(out, `${number}`);
      };
    }
  }
}
