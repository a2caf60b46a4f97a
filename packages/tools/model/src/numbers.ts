import { compareNumbers } from "@swage/schema";
import { ExactDecimal, type NodeNumber } from "@swage/shapes";
import type { ModelLimits } from "./limits";
import { SyntaxFault } from "./source";

/** Reads a number that the parser has matched at `offset`, into the simplest type that keeps its value. */
export function exactNumber(text: string, offset: number, limits: ModelLimits): NodeNumber {
  if (text.length > limits.numberDigits && text.replace(/\D/g, "").length > limits.numberDigits) {
    throw new SyntaxFault(offset, `the number has too many digits (limits.numberDigits is ${limits.numberDigits})`);
  }
  const number = Number(text);
  if (!/[.eE]/.test(text)) return Number.isSafeInteger(number) ? number : BigInt(text);
  return Number.isFinite(number) && compareNumbers(number, text) === 0 ? number : new ExactDecimal(text.toLowerCase());
}
