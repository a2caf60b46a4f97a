import { asList, type DataShape, fieldOf, isObject, type MemberShape, type NodeValue } from "@swage/model";
import type { TraitChange } from "./differences";

export interface Part extends TraitChange {
  readonly key: string | number;
}

/** Pairs what two values of `shape` hold for one of its members: list items by index, and the rest by key. */
export function partsOf(shape: DataShape, { name }: MemberShape, { before, after }: TraitChange): Part[] {
  if (shape.type === "list") {
    const [old, now] = [asList(before), asList(after)];
    return Array.from({ length: Math.max(old.length, now.length) }, (_, key) => ({
      key,
      before: old[key],
      after: now[key],
    }));
  }
  const keysOf = (value: NodeValue | undefined): string[] => (isObject(value) ? Object.keys(value) : []);
  const keys = shape.type === "map" ? new Set([...keysOf(before), ...keysOf(after)]) : [name];
  return [...keys].map((key) => ({ key, before: fieldOf(before, key), after: fieldOf(after, key) }));
}
