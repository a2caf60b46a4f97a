import { type Member, type TimestampFormat, traitOf } from "@swage/schema";
import { encodeBase64 } from "#platform";
import { decodeBase64 } from "./base64";
import { SerdeError } from "./errors";
import type { Limits } from "./limits";
import {
  expectBigDecimal,
  expectBigInteger,
  formatNumber,
  numberCheck,
  numberParser,
  parseBigDecimal,
  parseBigInteger,
} from "./numbers";
import { expectDate, formatTimestamp, parseTimestamp } from "./timestamps";
import { expectBoolean, expectBytes, expectString } from "./values";

function noTextForm({ target }: Member): () => never {
  return () => {
    throw new SerdeError(`a ${target.kind} cannot be carried as plain text`);
  };
}

/**
 * Plans a simple value's form as unescaped text, as in XML, a query string or a header.
 * `timestampFormat` applies where the model names none.
 */
export function textWriter(
  member: Member,
  timestampFormat: TimestampFormat,
  limits: Limits,
): (value: unknown) => string {
  const { kind } = member.target;
  switch (kind) {
    case "string":
    case "enum":
      return expectString;
    case "boolean":
      return (value) => (expectBoolean(value) ? "true" : "false");
    case "blob":
      return (value) => encodeBase64(expectBytes(value));
    case "timestamp": {
      const format = traitOf(member, "timestampFormat") ?? timestampFormat;
      return (value) => formatTimestamp(expectDate(value), format);
    }
    case "bigInteger":
      return (value) => `${expectBigInteger(value, limits)}`;
    case "bigDecimal":
      return (value) => expectBigDecimal(value, limits);
    case "document":
    case "list":
    case "map":
    case "structure":
    case "union":
      return noTextForm(member);
    default: {
      const check = numberCheck(kind);
      return (value) => formatNumber(check(value));
    }
  }
}

function parseBoolean(text: string): boolean {
  if (text !== "true" && text !== "false") throw new SerdeError("expected true or false");
  return text === "true";
}

/** The reverse of `textWriter`. It trims nothing. A `lenient` one takes a boolean in any case. */
export function textReader(member: Member, limits: Limits, lenient = false): (text: string) => unknown {
  const { kind } = member.target;
  switch (kind) {
    case "string":
    case "enum":
      return (text) => text;
    case "boolean":
      return lenient ? (text) => parseBoolean(text.toLowerCase()) : parseBoolean;
    case "blob":
      return decodeBase64;
    case "timestamp":
      return parseTimestamp;
    case "bigInteger":
      return (text) => parseBigInteger(text, limits);
    case "bigDecimal":
      return (text) => parseBigDecimal(text, limits);
    case "document":
    case "list":
    case "map":
    case "structure":
    case "union":
      return noTextForm(member);
    default:
      return numberParser(kind, limits);
  }
}
