import { compareNumbers } from "@swage/schema";
import { ExactDecimal } from "./exact-decimal";
import type { NodeObject, NodeValue } from "./shapes";

export type NodeNumber = number | bigint | ExactDecimal;

export function isNumber(value: NodeValue | undefined): value is NodeNumber {
  return typeof value === "number" || typeof value === "bigint" || value instanceof ExactDecimal;
}

export function isObject(value: NodeValue | undefined): value is NodeObject {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof ExactDecimal);
}

/** One property of a value that may be anything. */
export function fieldOf(value: NodeValue | undefined, key: string): NodeValue | undefined {
  return isObject(value) && Object.hasOwn(value, key) ? value[key] : undefined;
}

export function asText(value: NodeValue | undefined): string | undefined {
  return typeof value === "string" ? value : undefined;
}

export function asList(value: NodeValue | undefined): NodeValue[] {
  return Array.isArray(value) ? value : [];
}

/** Numbers are compared by value, and objects whatever the order of their keys. */
export function equalValues(a: NodeValue, b: NodeValue): boolean {
  if (a === b) return true;
  if (isNumber(a)) return isNumber(b) && compareNumbers(`${a}`, `${b}`) === 0;
  if (Array.isArray(a)) {
    return Array.isArray(b) && a.length === b.length && a.every((item, index) => equalValues(item, b[index]));
  }
  if (!isObject(a) || !isObject(b)) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length && keys.every((key) => Object.hasOwn(b, key) && equalValues(a[key], b[key]))
  );
}

/** The kind of a value, for a message. */
export function describeValue(value: NodeValue): string {
  if (value === null) return "null";
  if (isNumber(value)) return "a number";
  if (Array.isArray(value)) return "an array";
  return isObject(value) ? "an object" : `a ${typeof value}`;
}

/** Smithy's rule for a trait or metadata key that is given again: lists join, and anything else must be equal. */
export function mergeValues(earlier: NodeValue | undefined, later: NodeValue): NodeValue | undefined {
  if (Array.isArray(earlier) && Array.isArray(later)) return earlier.concat(later);
  return earlier === undefined || equalValues(earlier, later) ? later : undefined;
}
