import { INTEGER_BITS } from "@swage/schema";
import { asText, type DataShape, describeValue, isNumber, isObject, type NodeValue } from "@swage/shapes";
import type { Fault, ValueOptions } from "./problem";

export type Test = (value: NodeValue) => Fault | undefined;

const DECIMAL = /^-?\d+(\.\d+)?([eE][+-]?\d+)?$/;
const BASE64 = /^[A-Za-z\d+/]*={0,2}$/;
const DATE_TIME = /^(\d{4}-\d\d-\d\d)T\d\d:\d\d:\d\d(\.\d{1,9})?Z$/;
const HTTP_DATE = /^(?:\w{3}, )?\d\d? \w{3} \d{4} \d\d:\d\d(:\d\d)? GMT$/;

export function isBase64(text: string): boolean {
  return BASE64.test(text) && (text.endsWith("=") ? text.length % 4 === 0 : text.length % 4 !== 1);
}

export const isInteger = (value: NodeValue | undefined): value is number | bigint =>
  typeof value === "bigint" || Number.isInteger(value);

const mismatch = (wanted: string, value: NodeValue): Fault => ({
  kind: "form",
  message: `must be ${wanted}, not ${describeValue(value)}`,
});

const string: Test = (value) => (typeof value === "string" ? undefined : mismatch("a string", value));
const object: Test = (value) => (isObject(value) ? undefined : mismatch("an object", value));

function numberOr(texts: RegExp): Test {
  return (value) => (isNumber(value) || texts.test(asText(value) ?? "") ? undefined : mismatch("a number", value));
}

function integer(bits: number): Test {
  const wanted = `an integer of ${bits} bits`;
  return (value) => {
    if (!isNumber(value)) return mismatch(wanted, value);
    const fits = isInteger(value) && BigInt.asIntN(bits, BigInt(value)) === BigInt(value);
    return fits ? undefined : { message: `must be ${wanted}` };
  };
}

function isDateTime(text: string): boolean {
  const day = DATE_TIME.exec(text)?.[1];
  // `Date` would take February 30 as a day in March.
  return day !== undefined && !Number.isNaN(Date.parse(text)) && new Date(day).toISOString().startsWith(day);
}

function timestamp(format: string | undefined, { loading, epochSeconds }: ValueOptions): Test {
  const unless = (fits: (value: NodeValue, text: string) => boolean, wanted: string): Test => {
    return (value) => (fits(value, asText(value) ?? "") ? undefined : { message: `must be ${wanted}` });
  };
  const parses = (text: string): boolean => !Number.isNaN(Date.parse(text));
  const example = 'a date and time such as "1985-04-12T23:20:50.52Z"';
  if (loading) return unless((value, text) => isNumber(value) || parses(text), `epoch seconds or ${example}`);
  if (epochSeconds || format === "epoch-seconds") return unless(isNumber, "a number of epoch seconds");
  if (format === "date-time") return unless((_, text) => isDateTime(text), example);
  if (format !== "http-date")
    return unless((value, text) => isNumber(value) || isDateTime(text), `epoch seconds or ${example}`);
  return unless((_, text) => HTTP_DATE.test(text) && parses(text), 'a date such as "Tue, 29 Apr 2014 18:30:38 GMT"');
}

/** Whether a value is of the right sort for a shape, whatever it holds. */
export function formTest({ type }: DataShape, timestampFormat: string | undefined, options: ValueOptions): Test {
  switch (type) {
    case "document":
      return () => undefined;
    case "boolean":
      return (value) => (typeof value === "boolean" ? undefined : mismatch("true or false", value));
    case "string":
    case "enum":
      return string;
    case "blob":
      if (!options.base64) return string;
      return (value) => string(value) ?? (isBase64(value as string) ? undefined : { message: "must be in base64" });
    case "timestamp":
      return timestamp(timestampFormat, options);
    case "float":
    case "double":
      return numberOr(/^(NaN|-?Infinity)$/);
    case "bigDecimal":
      return numberOr(DECIMAL);
    case "bigInteger":
      return (value) =>
        isInteger(value) || /^-?\d+$/.test(asText(value) ?? "") ? undefined : { message: "must be an integer" };
    case "list":
      return (value) => (Array.isArray(value) ? undefined : mismatch("an array", value));
    case "map":
    case "structure":
      return object;
    case "union":
      return (value) =>
        object(value) ??
        (Object.keys(value as object).length > 1
          ? { kind: "form", message: "must be an object with one member" }
          : undefined);
    default:
      return integer(INTEGER_BITS[type] ?? 32);
  }
}
