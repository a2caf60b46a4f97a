import { compareNumbers } from "@swage/schema";

/** One side of a comparison. */
export interface Side {
  /** The text of each value that exists. */
  readonly texts: readonly string[];
  readonly isProjection: boolean;
}

export type Comparator = (left: Side, right: Side) => boolean;

const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

function anyPair(holds: (left: string, right: string) => boolean): Comparator {
  return (left, right) => left.texts.some((a) => right.texts.some((b) => holds(a, b)));
}

function numeric(holds: (order: number) => boolean): Comparator {
  return anyPair((a, b) => NUMBER.test(a) && NUMBER.test(b) && holds(compareNumbers(a, b)));
}

function isSubset(left: Side, right: Side): boolean {
  const others = new Set(right.texts);
  return left.isProjection && right.isProjection && left.texts.every((text) => others.has(text));
}

/** A token stands before any that it starts with. */
export const COMPARATORS: Readonly<Record<string, Comparator>> = {
  "=": /* @__PURE__ */ anyPair((a, b) => a === b),
  "!=": /* @__PURE__ */ anyPair((a, b) => a !== b),
  "^=": /* @__PURE__ */ anyPair((a, b) => a.startsWith(b)),
  "$=": /* @__PURE__ */ anyPair((a, b) => a.endsWith(b)),
  "*=": /* @__PURE__ */ anyPair((a, b) => a.includes(b)),
  "?=": (left, right) => !right.isProjection && right.texts[0] === `${left.texts.length > 0}`,
  ">=": /* @__PURE__ */ numeric((order) => order >= 0),
  ">": /* @__PURE__ */ numeric((order) => order > 0),
  "<=": /* @__PURE__ */ numeric((order) => order <= 0),
  "<": /* @__PURE__ */ numeric((order) => order < 0),
  "{=}": (left, right) => isSubset(left, right) && isSubset(right, left),
  "{!=}": (left, right) => !(isSubset(left, right) && isSubset(right, left)),
  "{<}": isSubset,
  "{<<}": (left, right) => isSubset(left, right) && !isSubset(right, left),
};
