import { ExactDecimal, type NodeObject, type NodeValue } from "@swage/shapes";
import type { AnyShape } from "./shape-types";

/** What an attribute holds. The path to it tells which, so values carry no tag. */
export type Kind = "shape" | "service" | "traits" | "variables" | "id" | "text" | "node";

/** A shape, for the first four kinds. */
export type Item = AnyShape | NodeValue;

/** The values that `(keys)`, `(values)` and variables give, flattened. */
export class Projection {
  constructor(readonly items: readonly Item[]) {}
}

/** Undefined is the empty value. */
export type Attribute = Item | Projection | undefined;

export function isPresent(value: Attribute): boolean {
  return value instanceof Projection ? value.items.length > 0 : value !== undefined && value !== null;
}

export function itemsOf(value: Attribute): readonly Item[] {
  if (value instanceof Projection) return value.items;
  return value === undefined ? [] : [value];
}

/** What comparators see. */
export function textOf(item: Item, kind: Kind): string {
  if (kind === "shape" || kind === "service") return (item as AnyShape).id;
  return typeof item !== "object" || item instanceof ExactDecimal ? `${item}` : "";
}

/** A trait's value. An enum shape answers for `@enum` with its members, so that one selector serves both forms. */
export function traitValue(shape: AnyShape, id: string): NodeValue | undefined {
  const trait = shape.traits.get(id);
  if (trait || id !== "smithy.api#enum" || !("members" in shape) || shape.type !== "enum") return trait?.value;
  return [...shape.members.values()].map(({ name, traits }) => {
    const entry: NodeObject = { name, value: traits.get("smithy.api#enumValue")?.value ?? name };
    for (const key of ["documentation", "tags"]) {
      const found = traits.get(`smithy.api#${key}`);
      if (found) entry[key] = found.value;
    }
    if (traits.has("smithy.api#deprecated")) entry.deprecated = true;
    return entry;
  });
}
