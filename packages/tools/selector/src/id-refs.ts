import { fieldOf, isObject, type NodeValue } from "@swage/shapes";
import type { ShapeGraph } from "./graph";
import { type AnyShape, isMember } from "./shape-types";

/** Visits the shapes that the values of a shape's traits name through `@idRef`. */
export function forEachIdRef(graph: ShapeGraph, shape: AnyShape, visit: (named: AnyShape) => void): void {
  const walk = (value: NodeValue | undefined, holder: AnyShape | undefined): void => {
    if (value === undefined || !holder) return;
    if (typeof value === "string" && holder.traits.has("smithy.api#idRef")) {
      const named = graph.get(value);
      if (named) visit(named);
    } else if (isMember(holder)) walk(value, graph.get(holder.target));
    else if (holder.type === "list" && Array.isArray(value)) {
      for (const item of value) walk(item, holder.members.get("member"));
    } else if (holder.type === "map" && isObject(value)) {
      for (const [key, item] of Object.entries(value)) {
        walk(key, holder.members.get("key"));
        walk(item, holder.members.get("value"));
      }
    } else if ("members" in holder)
      for (const member of holder.members.values()) walk(fieldOf(value, member.name), member);
  };
  for (const [id, { value }] of shape.traits) walk(value, graph.get(id));
}

/** The shapes given and all that they lead to, by an edge or by `@idRef`. */
export function connectedShapes(graph: ShapeGraph, roots: Iterable<AnyShape>): Set<AnyShape> {
  const found = new Set(roots);
  const add = (shape: AnyShape): unknown => found.add(shape);
  for (const shape of found) {
    graph.forEachNeighbor(shape, undefined, add);
    forEachIdRef(graph, shape, add);
  }
  return found;
}
