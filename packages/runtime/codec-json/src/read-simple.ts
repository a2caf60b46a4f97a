import {
  decodeBase64,
  descend,
  expectBoolean,
  expectString,
  type Fields,
  fromEpochSeconds,
  type Limits,
  mismatch,
  narrowInteger,
  numberCheck,
  numberParser,
  parseBigDecimal,
  parseBigInteger,
  parseNonFinite,
  parseTimestamp,
  setField,
} from "@swage/codec";
import type { Member, NumberKind, SimpleKind } from "@swage/schema";
import { NumberText } from "./parse-exact";
import { type Reader, type Settings, timestampFormatOf } from "./planner";

/** Thrown where `JSON.parse` may have lost digits. The codec then starts again with `parseExact`. */
export const DIGITS_LOST: Error = /* @__PURE__ */ new Error("digits lost");

/** The first of so many nines in epoch seconds that their double may lie in the next millisecond. */
const ROUNDS_UP = /(?<=\d{9}\.(?:\d{3}|9))|9{16}|(?<=\.\d{9,20})9+[eE]/y;
let epochsRead = 0;

/** Reads what `JSON.parse` makes of the text. The text is searched only if it held a timestamp as a number. */
export function readParsed(text: string, read: Reader): unknown {
  const before = epochsRead;
  const value = read(JSON.parse(text), 0);
  if (epochsRead === before) return value;
  for (let at = text.indexOf("999"); at >= 0; at = text.indexOf("999", at + 1)) {
    ROUNDS_UP.lastIndex = at;
    if (ROUNDS_UP.test(text)) throw DIGITS_LOST;
  }
  return value;
}

function textOf(node: unknown, expected: string): string {
  if (typeof node === "number") throw DIGITS_LOST;
  if (node instanceof NumberText) return node.text;
  throw mismatch(expected, node);
}

const isExact = (node: number): boolean => Math.abs(node) <= Number.MAX_SAFE_INTEGER;

function numberReader(kind: NumberKind, { limits, strict }: Settings): Reader {
  const parse = numberParser(kind, limits);
  const fractional = (node: unknown): unknown =>
    (typeof node === "string" ? parseNonFinite(node) : undefined) ?? parse(textOf(node, "a number"));
  if (kind === "float" || kind === "double") return (node) => (Number.isFinite(node) ? node : fractional(node));
  if (kind === "number") return (node) => (typeof node === "number" && isExact(node) ? node : fractional(node));
  const integer = (node: unknown): unknown => (Number.isSafeInteger(node) ? node : parse(textOf(node, "an integer")));
  if (!strict) return integer;
  const check = numberCheck(kind);
  return (node) => check(integer(node));
}

function timestampReader(member: Member, settings: Settings): Reader {
  const modelledAsNumber = timestampFormatOf(member, settings) === "epoch-seconds";
  return (node) => {
    const isText = typeof node === "string";
    if (settings.strict && isText === modelledAsNumber) throw mismatch("a timestamp in its modelled format", node);
    if (isText) return parseTimestamp(node);
    if (typeof node !== "number") return parseTimestamp(textOf(node, "a timestamp"));
    epochsRead++;
    return fromEpochSeconds(node);
  };
}

export function documentReader({ limits, strict }: Settings): Reader {
  const parseDouble = numberParser("double", limits);
  const parse = (text: string): unknown =>
    /[.eE]/.test(text) ? parseDouble(text) : narrowInteger(parseBigInteger(text, limits));
  const read: Reader = (node, depth) => {
    if (typeof node === "number" ? !isExact(node) : node instanceof NumberText) return parse(textOf(node, "a number"));
    if (typeof node !== "object" || node === null) return node;
    const inner = descend(depth, limits);
    if (Array.isArray(node)) return node.map((item) => read(item, inner));
    const source = node as Fields;
    const result = strict ? {} : source;
    for (const key in source) {
      const value = read(source[key], inner);
      if (strict || value !== source[key]) setField(result, key, value);
    }
    return result;
  };
  return read;
}

/** Takes the number and the string form alike, but for a strict reading. */
function bigNumberReader(parse: (text: string, limits: Limits) => unknown, settings: Settings): Reader {
  const takesText = !settings.strict || settings.bigNumbers === "string";
  return (node) => parse(takesText && typeof node === "string" ? node : textOf(node, "a number"), settings.limits);
}

export function simpleReader(kind: SimpleKind, member: Member, settings: Settings): Reader {
  switch (kind) {
    case "string":
    case "enum":
      return expectString;
    case "boolean":
      return expectBoolean;
    case "blob":
      return (node) => decodeBase64(expectString(node));
    case "timestamp":
      return timestampReader(member, settings);
    case "document":
      return documentReader(settings);
    case "bigInteger":
      return bigNumberReader(parseBigInteger, settings);
    case "bigDecimal":
      return bigNumberReader(parseBigDecimal, settings);
    default:
      return numberReader(kind, settings);
  }
}
