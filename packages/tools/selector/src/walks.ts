import type { Relationship } from "./edges";
import type { ShapeGraph } from "./graph";
import { type AnyShape, typeOf } from "./shape-types";
import type { Shapes } from "./steps";

/** Visits the shapes that are one edge away. */
export type Hop = (shape: AnyShape, visit: (neighbor: AnyShape) => void) => void;

export function hopOf(graph: ShapeGraph, reverse: boolean, names?: readonly string[]): Hop {
  // The edge from a member to its target has no name in a selector.
  const relationships = names?.filter((name) => name !== "target");
  return reverse
    ? (shape, visit) => graph.forEachReferrer(shape, relationships, visit)
    : (shape, visit) => graph.forEachNeighbor(shape, relationships, visit);
}

export function neighbors(shapes: Shapes, hop: Hop): Shapes {
  const found = new Set<AnyShape>();
  const add = (shape: AnyShape): unknown => found.add(shape);
  for (const shape of shapes) hop(shape, add);
  return found;
}

/**
 * What `~>` yields: each shape that a starting shape other than itself leads to.
 * Two origins for a shape are enough to tell, so no shape is left more than twice.
 */
export function reachable(starts: Shapes, hop: Hop): Shapes {
  const found = new Set<AnyShape>();
  /** The first origin of each shape, or null once it has had two. */
  const origins = new Map<AnyShape, AnyShape | null>();
  const pending: AnyShape[] = [];
  let origin: AnyShape;
  const reach = (shape: AnyShape): void => {
    const known = origins.get(shape);
    if (known === null || known === origin) return;
    origins.set(shape, known ? null : origin);
    if (shape !== origin) found.add(shape);
    pending.push(shape);
  };
  for (origin of starts) {
    reach(origin);
    for (let shape = pending.pop(); shape; shape = pending.pop()) hop(shape, reach);
  }
  return found;
}

const BINDINGS: readonly Relationship[] = ["operation", "resource"];

/** What `:topdown` yields. `judge` gets a shape and whether the one above it matched, and says whether it does. */
export function topDown(
  graph: ShapeGraph,
  starts: Shapes,
  judge: (shape: AnyShape, above: boolean) => boolean,
): Shapes {
  const found = new Set<AnyShape>();
  const unmatched = new Set(
    [...starts].filter((shape) => ["service", "resource", "operation"].includes(typeOf(shape))),
  );
  const matched = new Set<AnyShape>();
  const pending = [...unmatched].map((shape): [AnyShape, boolean] => [shape, false]);
  for (const [shape, above] of pending) {
    const matches = judge(shape, above);
    if (matches) found.add(shape);
    const seen = matches ? matched : unmatched;
    graph.forEachNeighbor(shape, BINDINGS, (child) => {
      if (!seen.has(child)) pending.push([child, matches]);
      seen.add(child);
    });
  }
  return found;
}
