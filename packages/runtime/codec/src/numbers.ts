import type { NumberKind } from "@swage/schema";
import { INTEGER_BITS } from "@swage/schema";
import { ON_NODE } from "#platform";
import { mismatch, SerdeError } from "./errors";
import type { Limits } from "./limits";
import { overLimit } from "./over-limit";

const DECIMAL = /^(-?)(0|[1-9]\d*)(?:\.(\d+))?(?:[eE]([+-]?\d+))?$/;
const LOOSE_DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?([eE][+-]?\d+)?$/;

/** An integer as a `number` while that is exact. */
export function narrowInteger(value: bigint): number | bigint {
  const narrow = Number(value);
  return Number.isSafeInteger(narrow) ? narrow : value;
}

function expectInteger(value: unknown): number | bigint {
  if (typeof value === "bigint") return narrowInteger(value);
  if (typeof value !== "number") throw mismatch("an integer", value);
  if (Number.isSafeInteger(value)) return value + 0; // turns -0 into 0
  throw new SerdeError(
    Number.isInteger(value)
      ? "the number is past 2^53, so it may have been rounded already: pass a bigint"
      : "expected an integer, got a number that is not one",
  );
}

function expectFloat(value: unknown): number {
  if (typeof value === "number") return value;
  if (typeof value === "bigint" && Number.isSafeInteger(Number(value))) return Number(value);
  throw mismatch("a number", value);
}

const tooWide = (kind: string): SerdeError => new SerdeError(`the number is out of range for the type ${kind}`);

/** Plans the check of a number to be written. The result is a `bigint` only where a `number` would be inexact. */
export function numberCheck(kind: NumberKind): (value: unknown) => number | bigint {
  switch (kind) {
    case "double":
      return expectFloat;
    case "number":
      return (value) => (typeof value === "bigint" ? narrowInteger(value) : expectFloat(value));
    case "float":
      return (value) => {
        const float = expectFloat(value);
        if (Number.isFinite(float) && !Number.isFinite(Math.fround(float))) throw tooWide(kind);
        return float;
      };
    case "long":
      return (value) => {
        const long = expectInteger(value);
        if (typeof long === "bigint" && BigInt.asIntN(64, long) !== long) throw tooWide(kind);
        return long;
      };
    default: {
      const bound = 2 ** (INTEGER_BITS[kind] - 1);
      return (value) => {
        const integer = expectInteger(value);
        if (integer < -bound || integer >= bound) throw tooWide(kind);
        return integer;
      };
    }
  }
}

/** The shortest text that reads back as the same number, with the sign of zero, NaN and the infinities. */
export function formatNumber(value: number | bigint): string {
  return value === 0 && Object.is(value, -0) ? "-0" : `${value}`;
}

export function checkDigits(count: number, limits: Limits): void {
  if (count > limits.numberDigits) throw overLimit("the number has too many digits", "numberDigits", limits);
}

/** Checks the length of a number's text before any work that grows with it. Sign, point and exponent are free. */
function checkLength(text: string, limits: Limits): void {
  if (text.length <= limits.numberDigits) return;
  checkDigits(text.length - 32, limits);
  checkDigits(text.replace(/[eE].*|\D/g, "").length, limits);
}

export function expectBigInteger(value: unknown, limits: Limits): bigint {
  const integer = BigInt(expectInteger(value));
  if (!Number.isFinite(Number(integer)) || limits.numberDigits < 309) {
    // Hexadecimal takes linear time, and has fewer digits than decimal.
    checkDigits(integer.toString(16).length - 1, limits);
    checkLength(`${integer}`, limits);
  }
  return integer;
}

/** A bigDecimal to be written, as text in the grammar of a JSON number. */
export function expectBigDecimal(value: unknown, limits: Limits): string {
  if (typeof value === "bigint") return `${expectBigInteger(value, limits)}`;
  if (typeof value !== "string" && typeof value !== "number") throw mismatch("a decimal string", value);
  return parseBigDecimal(`${value}`, limits);
}

/** Keeps every digit. Spellings that JSON lacks (`+1`, `.5`, `007`) are put in its grammar. */
export function parseBigDecimal(text: string, limits: Limits): string {
  checkLength(text, limits);
  if (DECIMAL.test(text)) return text;
  const parts = LOOSE_DECIMAL.exec(text);
  if (!parts) throw new SerdeError("expected a decimal number");
  const [, sign, whole = "", fraction, exponent = ""] = parts;
  return `${sign === "-" ? "-" : ""}${whole.replace(/^0+/, "") || "0"}${fraction ? `.${fraction}` : ""}${exponent}`;
}

/** A decimal as `mantissa × 10^exponent`, with the digits that the text has. */
export function splitDecimal(text: string, limits: Limits): { mantissa: bigint; exponent: number } {
  const [, sign, whole, fraction = "", exponent = "0"] = DECIMAL.exec(parseBigDecimal(text, limits)) as RegExpExecArray;
  return { mantissa: BigInt(`${sign}${whole}${fraction}`), exponent: Number(exponent) - fraction.length };
}

/** Reads any spelling of a whole number, `1.0` and `1e3` too. */
export function parseBigInteger(text: string, limits: Limits): bigint {
  const { mantissa, exponent } = splitDecimal(text, limits);
  if (exponent === 0 || mantissa === 0n) return mantissa;
  if (exponent > 0) {
    checkDigits(exponent + `${mantissa}`.replace("-", "").length, limits);
    // No double is larger, and a few bytes must not grow into kilobytes.
    if (exponent > 308) throw new SerdeError("expected an integer this large to be spelt in digits");
    return mantissa * 10n ** BigInt(exponent);
  }
  const scale = -exponent <= text.length && 10n ** BigInt(-exponent);
  if (!scale || mantissa % scale !== 0n) throw new SerdeError("expected an integer, got a fraction");
  return mantissa / scale;
}

/** NaN and the infinities as Smithy's text formats spell them. */
export function parseNonFinite(text: string): number | undefined {
  return text === "NaN" || text === "Infinity" || text === "-Infinity" ? Number(text) : undefined;
}

function parseDouble(text: string): number {
  const value = Number(text);
  if (!LOOSE_DECIMAL.test(text)) {
    if (parseNonFinite(text) === undefined) throw new SerdeError("expected a number");
  } else if (!Number.isFinite(value)) {
    throw tooWide("double");
  }
  return value;
}

/** An integer that was read, as its shape's value. One that is too wide for the shape is kept if it is exact. */
export function integerOfKind(kind: NumberKind, value: bigint): number | bigint {
  const integer = narrowInteger(value);
  // Some services have unsigned longs.
  const fits =
    typeof integer === "number" || kind === "number" || (kind === "long" && BigInt.asIntN(65, integer) === integer);
  if (!fits) throw tooWide(kind);
  return integer;
}

/** The value of 1 to 15 digits, as most integers are. Undefined for any other text. */
function parseCount(text: string): number | undefined {
  if (text.length === 0 || text.length > 15) return undefined;
  let count = 0;
  for (let i = 0; i < text.length; i++) {
    const digit = text.charCodeAt(i) - 0x30;
    if (digit < 0 || digit > 9) return undefined;
    count = count * 10 + digit;
  }
  return count;
}

/** Plans the reading of a number from its decimal text. */
export function numberParser(kind: NumberKind, limits: Limits): (text: string) => number | bigint {
  if (kind === "float" || kind === "double") return parseDouble;
  return (text) => {
    if (ON_NODE) {
      const count = parseCount(text);
      if (count !== undefined) return count;
    }
    if (/^-?\d{1,15}$/.test(text)) return Number(text);
    if (kind === "number" && (!/^-?\d+$/.test(text) || `${Number(text)}` === text)) return parseDouble(text);
    return integerOfKind(kind, parseBigInteger(text, limits));
  };
}
