import type { ModelLimits } from "./limits";
import type { NodeValue } from "./shapes";
import { SyntaxFault } from "./source";

/** A value that `JSON.stringify` writes as this number, where the runtime has `JSON.rawJSON`. */
export function rawJson(text: string): unknown {
  return (JSON as { rawJSON?(text: string): unknown }).rawJSON?.(text);
}

/** A decimal that a `number` cannot hold without losing digits. */
export class ExactDecimal {
  constructor(readonly text: string) {}

  toString(): string {
    return this.text;
  }

  toJSON(): unknown {
    const raw = rawJson(this.text);
    if (raw) return raw;
    throw new TypeError("JSON.stringify cannot write every digit of a decimal in this runtime. Use model.toJson()");
  }
}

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
