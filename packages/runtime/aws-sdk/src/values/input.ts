// What the SDK takes beyond its own types. Each conversion leaves any other value for the codec to refuse.
import {
  DEFAULT_LIMITS,
  decodeBase64,
  descend,
  encodeBase64,
  encodeUtf8,
  expectDate,
  type Fields,
  fromEpochSeconds,
  isBytes,
  isDate,
  isFields,
  numberParser,
  parseBigInteger,
  parseTimestamp,
  SerdeError,
  splitDecimal,
} from "@swage/codec";
import { elementOf, type Member, type Schema } from "@swage/schema";
import { holdsJson } from "./output";
import { type Convert, walker } from "./walk";

const ATTRIBUTE_VALUE = "com.amazonaws.dynamodb#AttributeValue";

const isStringObject = (value: unknown): boolean => Object.prototype.toString.call(value) === "[object String]";

/** The digits of the SDK's NumericValue or of lib-dynamodb's NumberValue. */
function digitsOf(value: unknown): string | undefined {
  if (!isFields(value)) return undefined;
  if (value.type === "bigDecimal" && typeof value.string === "string") return value.string;
  return typeof value.toAttributeValue === "function" && typeof value.value === "string" ? value.value : undefined;
}

function toText(value: unknown): unknown {
  if (typeof value === "number" || typeof value === "bigint" || typeof value === "boolean" || isStringObject(value)) {
    return `${value}`;
  }
  // A Date or a URL, for one.
  const json = (value as { toJSON?(): unknown }).toJSON?.();
  return typeof json === "string" ? json : (digitsOf(value) ?? value);
}

function toJsonText(value: unknown): unknown {
  return typeof value === "string" || isStringObject(value) ? `${value}` : JSON.stringify(value);
}

function toNumber(value: unknown): unknown {
  const text = typeof value === "string" ? value : digitsOf(value);
  return text === undefined ? value : numberParser("number", DEFAULT_LIMITS)(text);
}

function toBoolean(value: unknown): unknown {
  return value === "true" || value === 1 ? true : value === "false" || value === 0 ? false : value;
}

function toBytes(value: unknown): unknown {
  if (typeof value === "string") return encodeUtf8(value);
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  return (value as ArrayBuffer)[Symbol.toStringTag] === "ArrayBuffer" ? new Uint8Array(value as ArrayBuffer) : value;
}

function toDate(value: unknown): unknown {
  if (typeof value === "number") return fromEpochSeconds(value);
  const text = isDate(value) ? undefined : toText(value);
  if (typeof text !== "string") return value;
  return parseTimestamp(/^\d{4}-\d\d-\d\d$/.test(text) ? `${text}T00:00:00Z` : text);
}

/** A number in a document, which has no type for a decimal that a double cannot spell. */
function toExactNumber(digits: string): unknown {
  const number = toNumber(digits);
  const [given, kept] = [digits, `${number}`].map((text) =>
    `${splitDecimal(text, DEFAULT_LIMITS).mantissa}`.replace(/0+$/, ""),
  );
  if (given !== kept) throw new SerdeError("a document cannot hold a decimal with more digits than a double has");
  return number;
}

const toDocument: Convert = (value, depth) => {
  if (typeof value !== "object" || value === null) return value;
  if (isDate(value)) return expectDate(value).getTime() / 1000;
  if (isBytes(value)) return encodeBase64(value);
  const inner = descend(depth, DEFAULT_LIMITS);
  if (Array.isArray(value)) return value.filter((item) => item !== undefined).map((item) => toDocument(item, inner));
  const digits = digitsOf(value);
  if (digits !== undefined) return toExactNumber(digits);
  if (!isFields(value)) return toText(value);
  let result: Fields = value;
  for (const key of Object.keys(value)) {
    const item = toDocument(value[key], inner);
    if (item === value[key]) continue;
    if (result === value) result = { ...value };
    result[key] = item;
  }
  return result;
};

/** A list in a header or a query string may be given as its text. */
function textList(member: Member): Convert | undefined {
  const { httpHeader, httpQuery } = member.traits;
  if (httpHeader === undefined && httpQuery === undefined) return undefined;
  return (value, depth) => {
    const splits = httpHeader !== undefined && elementOf(member.target).target.kind !== "timestamp";
    const items = typeof value !== "string" ? value : splits ? value.split(/ *, */) : [value];
    return lenientWalker(member.target)?.(items, depth);
  };
}

export function lenientRule(member: Member, container: Schema): Convert | undefined {
  switch (member.target.kind) {
    case "string":
      return holdsJson(member) ? toJsonText : toText;
    case "number":
      return toNumber;
    case "bigInteger":
      return (value) => parseBigInteger(`${toText(value)}`, DEFAULT_LIMITS);
    case "bigDecimal":
      return (value) => digitsOf(value) ?? value;
    case "boolean":
      return toBoolean;
    case "blob":
      // The SDK's codec for DynamoDB takes a string in `B` to be base64 already.
      if (container.id !== ATTRIBUTE_VALUE) return toBytes;
      return (value) => (typeof value === "string" ? decodeBase64(value) : toBytes(value));
    case "timestamp":
      return toDate;
    case "document":
      return toDocument;
    case "list":
      return textList(member);
    default:
      return undefined;
  }
}

/** Brings a whole input to Swage's types. For an input that a codec has refused, so others never pay for it. */
export const lenientWalker: (schema: Schema) => Convert | undefined = /* @__PURE__ */ walker(lenientRule);

/** Documents cannot wait for a refusal: a codec would write a NumericValue as the object that it looks like. */
export const documentWalker: (schema: Schema) => Convert | undefined = /* @__PURE__ */ walker(({ target }) =>
  target.kind === "document" ? toDocument : undefined,
);
