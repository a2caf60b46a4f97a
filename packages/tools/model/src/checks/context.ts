import {
  type DataShape,
  type MemberShape,
  type NodeObject,
  namespaceOf,
  PRELUDE,
  type Shape,
  type SourceLocation,
  type Trait,
} from "@swage/shapes";
import type { Catalog } from "../merge/catalog";
import type { Report } from "../report";
import type { ModelFile } from "../statements";

/**
 * What the checks see. They all run on a model that may have errors, so each passes over a missing shape or a
 * malformed value in silence, and leaves it to the one check that reports it.
 */
export interface CheckContext {
  readonly files: readonly ModelFile[];
  readonly catalog: Catalog;
  readonly shapes: ReadonlyMap<string, Shape>;
  readonly metadata: NodeObject;
  readonly report: Report;
}

export type Holder = Shape | MemberShape;

/** A trait of the prelude, by its name. */
export function traitOf(holder: Holder | undefined, name: string): Trait | undefined {
  return holder?.traits.get(`${PRELUDE}#${name}`);
}

/** Where a member has this trait, or else the member itself. */
export function placeOf(member: MemberShape, trait: string): SourceLocation {
  return (traitOf(member, trait) ?? member).location;
}

export function membersOf(shape: Shape | undefined): MemberShape[] {
  return shape && "members" in shape ? [...shape.members.values()] : [];
}

export function structureOf({ shapes }: CheckContext, id: string): DataShape | undefined {
  const shape = shapes.get(id);
  return shape?.type === "structure" ? shape : undefined;
}

/** The shapes that the definition of a trait is among: the model's own, unless it is left to the built-in ones. */
export function homeOf({ shapes, catalog }: CheckContext, trait: string): ReadonlyMap<string, Shape> {
  const builtin = catalog.builtin.has(trait) && (namespaceOf(trait) === PRELUDE || !catalog.statements.has(trait));
  return builtin ? catalog.builtin : shapes;
}

/** Calls `clash` for each item whose key an earlier one has. Items with no key are passed over. */
export function forEachClash<Item>(
  items: Iterable<Item>,
  keyOf: (item: Item) => unknown,
  clash: (item: Item, earlier: Item) => void,
): void {
  const seen = new Map<unknown, Item>();
  for (const item of items) {
    const key = keyOf(item);
    const earlier = seen.get(key);
    if (earlier !== undefined) clash(item, earlier);
    else if (key !== undefined) seen.set(key, item);
  }
}
