import { equalValues, type NodeValue, traitName, type ValuePath } from "@swage/model";
import { compactJson } from "@swage/selector";

const LONGEST = 120;

export type ChangeKind = "Add" | "Remove" | "Update";

/** Undefined stands for an absent value, and is the answer where nothing changed. */
export function kindOfChange(before: NodeValue | undefined, after: NodeValue | undefined): ChangeKind | undefined {
  if (before === undefined) return after === undefined ? undefined : "Add";
  if (after === undefined) return "Remove";
  return equalValues(before, after) ? undefined : "Update";
}

/** A value on one line, cut short if it is long. */
export function show(value: NodeValue): string {
  const text = compactJson(value);
  return text.length > LONGEST ? `${text.slice(0, LONGEST).replace(/[\ud800-\udbff]$/, "")}...` : text;
}

/** What happened to a trait, or to the part of its value at `path`. */
export function describeChange(
  trait: string,
  path: ValuePath,
  before: NodeValue | undefined,
  after: NodeValue | undefined,
): string {
  const subject = path.length > 0 ? `/${path.join("/")} of ${traitName(trait)}` : traitName(trait);
  if (before !== undefined && after !== undefined) return `${subject} changed from ${show(before)} to ${show(after)}`;
  const value = show((after === undefined ? before : after) ?? null);
  return `${subject} was ${after === undefined ? "removed" : "added"}${value === "{}" ? "" : `: ${value}`}`;
}

/** The items of `list` that `others` lacks. */
export function without<T>(list: Iterable<T>, others: Iterable<T>): T[] {
  const known = new Set(others);
  return [...new Set(list)].filter((item) => !known.has(item));
}
