import { decodeLatin1, formatNumber, isBytes, isDate, isFields } from "@swage/codec";
import { formatPath } from "@swage/schema";
import { compareNumber } from "lossless-json";

/** Each is one line that names a place, and what was expected and found there. None means that a check passed. */
export type Problems = string[];

/** A value that only a test can tell to be equal to another, such as a decimal in any of its spellings. */
export abstract class Leaf {
  abstract equals(other: unknown): boolean;
  abstract toString(): string;
}

export class Decimal extends Leaf {
  constructor(readonly text: string) {
    super();
  }

  equals(other: unknown): boolean {
    return other instanceof Decimal && compareNumber(this.text, other.text) === 0;
  }

  toString(): string {
    return this.text;
  }
}

const SHOWN_LENGTH = 600;

function spell(value: unknown): string {
  if (typeof value === "string") return `'${JSON.stringify(value).slice(1, -1).replaceAll('\\"', '"')}'`;
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "number") return formatNumber(value);
  if (isBytes(value)) return `the bytes ${spell(decodeLatin1(value))}`;
  if (isDate(value)) return value.toJSON();
  if (Array.isArray(value)) return `[${value.map(spell).join(", ")}]`;
  if (!isFields(value) || value instanceof Leaf) return value === undefined ? "nothing" : `${value}`;
  const fields = Object.entries(value).map(([key, item]) => `${spell(key)}: ${spell(item)}`);
  return `{${fields.join(", ")}}`;
}

/** A value on one line, in a spelling that shows its type. */
export function show(value: unknown): string {
  const text = spell(value);
  return text.length > SHOWN_LENGTH ? `${text.slice(0, SHOWN_LENGTH)}…` : text;
}

export function differ(place: string, expected: unknown, actual: unknown): Problems {
  return [`${place}: expected ${show(expected)}, got ${show(actual)}`];
}

export const within = (place: string, step: string | number): string => formatPath(place, [step]);

export function fieldOf(fields: object, key: string | number): unknown {
  return Object.hasOwn(fields, key) ? fields[key as keyof object] : undefined;
}

/** Compares two lists item by item, or two objects key by key in any order. Undefined if they are not such a pair. */
export function compareParts(
  expected: unknown,
  actual: unknown,
  compare: (step: string | number, expected: unknown, actual: unknown) => Problems,
): Problems | undefined {
  if (Array.isArray(expected) && Array.isArray(actual) && expected.length === actual.length) {
    return expected.flatMap((item, index) => compare(index, item, actual[index]));
  }
  if (!isFields(expected) || !isFields(actual) || actual instanceof Leaf) return undefined;
  const keys = new Set([...Object.keys(expected), ...Object.keys(actual)]);
  return [...keys].flatMap((key) => compare(key, fieldOf(expected, key), fieldOf(actual, key)));
}

function isSame(expected: unknown, actual: unknown): boolean {
  if (isBytes(expected)) return isBytes(actual) && spell(expected) === spell(actual);
  if (isDate(expected)) return isDate(actual) && expected.getTime() === actual.getTime();
  return Object.is(expected, actual);
}

/** Every place where two values differ, in type or in content. */
export function differences(place: string, expected: unknown, actual: unknown): Problems {
  if (expected instanceof Leaf) return expected.equals(actual) ? [] : differ(place, expected, actual);
  const parts = compareParts(expected, actual, (step, ...pair) => differences(within(place, step), ...pair));
  return parts ?? (isSame(expected, actual) ? [] : differ(place, expected, actual));
}

/** The values of each name, in their order. */
export function groupPairs<T>(pairs: Iterable<readonly [string, T]>): Record<string, T[]> {
  const groups: Record<string, T[]> = Object.create(null);
  for (const [name, value] of pairs) {
    groups[name] ??= [];
    groups[name].push(value);
  }
  return groups;
}
