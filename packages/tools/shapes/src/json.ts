import { compareNumbers } from "@swage/schema";
import { rawJson } from "./exact-decimal";
import type { NodeObject, NodeValue } from "./shapes";
import { isNumber, isObject } from "./values";

/** Indented JSON with every digit. */
export function formatJson(value: NodeValue, newline = "\n"): string {
  if (isNumber(value)) return Object.is(value, -0) ? "-0.0" : `${value}`;
  if (value === null || typeof value !== "object") return JSON.stringify(value);
  const inner = `${newline}    `;
  const array = Array.isArray(value);
  let items = "";
  for (const [key, item] of Object.entries(value)) {
    items += `${items && ","}${inner}${array ? "" : `${JSON.stringify(key)}: `}${formatJson(item, inner)}`;
  }
  const body = items && items + newline;
  return array ? `[${body}]` : `{${body}}`;
}

/** An integer that cannot be written stays a `bigint`, which `JSON.stringify` refuses unless a replacer takes it. */
function jsonValueOf(value: NodeValue): unknown {
  if (Array.isArray(value)) return value.map(jsonValueOf);
  if (isObject(value)) return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, jsonValueOf(item)]));
  if (Object.is(value, -0)) return rawJson("-0.0") ?? value;
  if (typeof value !== "bigint") return value;
  const number = Number(value);
  const printsAlike = Number.isFinite(number) && compareNumbers(number, value) === 0;
  return rawJson(`${value}`) ?? (printsAlike ? number : value);
}

/** Lets `JSON.stringify` write the object's large integers too, wherever it can keep their value. */
export function withToJson(object: NodeObject): NodeObject {
  return Object.defineProperty(object, "toJSON", { value: () => jsonValueOf(object) });
}
