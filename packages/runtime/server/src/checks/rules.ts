import { compareNumbers, identityOf, type Member, type SimpleSchema, type Traits, traitOf } from "@swage/schema";
import { patternOf } from "../patterns/patterns";

/** Takes a value of the member's type. */
export type Test = (value: never) => boolean;

/** One constraint on a value itself, as against those on what it holds. */
export interface Rule {
  readonly test: Test;
  /** Finishes the sentence "Member must …". The official cases fix these words. */
  readonly text: string;
  /** Gives the length that the violation states. */
  readonly measure?: (value: never) => number;
}

function bounds({ min, max }: { min?: unknown; max?: unknown }): string {
  if (min === undefined) return `less than or equal to ${max}`;
  return max === undefined ? `greater than or equal to ${min}` : `between ${min} and ${max}, inclusive`;
}

export const lengthText = (length: NonNullable<Traits["length"]>): string => `have length ${bounds(length)}`;

function codePoints(text: string): number {
  let count = 0;
  for (let i = 0; i < text.length; count++) i += (text.codePointAt(i) as number) > 0xffff ? 2 : 1;
  return count;
}

const lengthOf = (value: ArrayLike<unknown>): number => value.length;
const entryCount = (map: object): number => Object.values(map).filter((item) => item !== undefined).length;

function lengthRule({ target: { kind } }: Member, length: NonNullable<Traits["length"]>): Rule {
  const { min = 0, max = Number.POSITIVE_INFINITY } = length;
  const text = lengthText(length);
  const isText = kind === "string" || kind === "enum";
  const measure = isText ? codePoints : kind === "map" ? entryCount : lengthOf;
  const fits = (value: never): boolean => {
    const actual = measure(value);
    return actual >= min && actual <= max;
  };
  if (!isText) return { text, measure, test: fits };
  // A code point is one or two units, so most strings need no counting.
  const surely = 2 * min - 1;
  return {
    text,
    measure,
    test: (value: string) => (value.length <= max && value.length >= surely) || fits(value as never),
  };
}

function rangeRule({ target: { kind } }: Member, range: NonNullable<Traits["range"]>): Rule {
  const { min, max } = range;
  const text = `be ${bounds(range)}`;
  const [least, most] = [Number(min ?? Number.NEGATIVE_INFINITY), Number(max ?? Number.POSITIVE_INFINITY)];
  // CBOR carries a float in 32 bits, in which a bound such as 8.8 is a little more than it is as a double.
  const [low, high] =
    kind === "float" ? [Math.min(least, Math.fround(least)), Math.max(most, Math.fround(most))] : [least, most];
  const exactly = (value: bigint | string): boolean =>
    (min === undefined || compareNumbers(value, min) >= 0) && (max === undefined || compareNumbers(value, max) <= 0);
  return {
    text,
    test: (value: number | bigint | string) =>
      typeof value === "number" ? value >= low && value <= high : exactly(value),
  };
}

function enumRule({ values = [], traits }: SimpleSchema): Rule {
  const known = new Set(values);
  const shown = traits.internal ? [] : values.filter((value) => !traits.internalValues?.includes(value));
  return { text: `satisfy enum value set: [${shown.join(", ")}]`, test: (value) => known.has(value) };
}

function patternRules(source: string, patternChars: number): Rule[] {
  const { engine, test } = patternOf(source);
  const text = `satisfy regular expression pattern: ${source}`;
  if (engine !== "bounded") return [{ text, test }];
  const isShort = (value: string): boolean => value.length <= patternChars || codePoints(value) <= patternChars;
  return [
    { text: lengthText({ max: patternChars }), measure: codePoints, test: isShort },
    { text, test: (value: string) => !isShort(value) || test(value) },
  ];
}

const UNIQUE: Rule = {
  text: "have unique values",
  test: (items: unknown[]) => new Set(items.map(identityOf)).size === items.length,
};

export function rulesOf(member: Member, patternChars: number): Rule[] {
  const { target } = member;
  if (target.traits.streaming) return [];
  const [length, range, pattern] = [traitOf(member, "length"), traitOf(member, "range"), traitOf(member, "pattern")];
  return [
    ...("values" in target && target.values?.length && !target.traits.openEnum ? [enumRule(target)] : []),
    ...(length ? [lengthRule(member, length)] : []),
    ...(range ? [rangeRule(member, range)] : []),
    ...(pattern === undefined ? [] : patternRules(pattern, patternChars)),
    ...(traitOf(member, "uniqueItems") ? [UNIQUE] : []),
  ];
}

/** One test for all the rules. Undefined where there are none. */
export function testOf(rules: readonly Rule[]): Test | undefined {
  if (rules.length === 0) return undefined;
  return rules.map(({ test }) => test).reduce((first, second) => (value) => first(value) && second(value));
}

/** Whether a value of the member's type meets the constraints on the value itself. */
export function constraintTest(member: Member): (value: unknown) => boolean {
  return (
    (testOf(rulesOf(member, Number.POSITIVE_INFINITY)) as ((value: unknown) => boolean) | undefined) ?? (() => true)
  );
}
