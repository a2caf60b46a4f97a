import type { ModelLimits } from "./limits";
import { ExactDecimal, type NodeValue } from "./shapes";
import { SyntaxFault } from "./source";

export type NodeNumber = number | bigint | ExactDecimal;

export function isNumber(value: NodeValue | undefined): value is NodeNumber {
  return typeof value === "number" || typeof value === "bigint" || value instanceof ExactDecimal;
}

/** Reads a number that the parser has matched at `offset`, into the simplest type that keeps its value. */
export function exactNumber(text: string, offset: number, limits: ModelLimits): NodeNumber {
  if (text.length > limits.numberDigits && text.replace(/\D/g, "").length > limits.numberDigits) {
    throw new SyntaxFault(offset, `the number has too many digits (limits.numberDigits is ${limits.numberDigits})`);
  }
  const number = Number(text);
  if (!/[.eE]/.test(text)) return Number.isSafeInteger(number) ? number : BigInt(text);
  return Number.isFinite(number) && canonical(`${number}`) === canonical(text)
    ? number
    : new ExactDecimal(text.toLowerCase());
}

/** One spelling for each value: the significant digits and an exponent. */
export function canonical(text: string): string {
  const [mantissa, exponent = "0"] = text.toLowerCase().split("e");
  const [whole, fraction = ""] = mantissa.replace("-", "").split(".");
  const digits = whole + fraction;
  const start = digits.search(/[1-9]/);
  if (start < 0) return "0";
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  const sign = text[0] === "-" ? "-" : "";
  return `${sign}${digits.slice(start, end)}e${BigInt(exponent) + BigInt(whole.length - end)}`;
}
