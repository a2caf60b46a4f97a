import type { Shape } from "@swage/shapes";
import { findCycles } from "../../cycles";
import type { OnLoad, Rule, RuleContext } from "../rule";
import { membersOf } from "../traits";

/** Reports each shape that leads back to itself. A load reports each cycle once. */
export function reportCycles(
  { error }: RuleContext,
  shapes: readonly Shape[],
  nextOf: (shape: Shape) => Shape[],
  reason: string,
  onLoad?: OnLoad,
): void {
  for (const cycle of findCycles(shapes, nextOf)) {
    const inside = new Set(cycle);
    for (const shape of cycle) {
      const next = nextOf(shape).find((each) => inside.has(each)) ?? shape;
      const message = `the ${shape.type} ${shape.id} contains itself${next === shape ? "" : ` through ${next.id}`}${reason}`;
      error(shape, message, { onLoad: shape === cycle.at(-1) ? onLoad : undefined });
    }
  }
}

export const resourceCycle: Rule = {
  id: "ResourceCycle",
  stage: "references",
  check(context) {
    const { index } = context;
    const childrenOf = (shape: Shape): Shape[] =>
      shape.type === "resource" ? shape.resources.flatMap((id) => index.get(id) ?? []) : [];
    reportCycles(context, index.ofType("resource"), childrenOf, "", "error");
  },
};

/** A list or map can hold itself only by way of a structure or union. */
export const collectionRecursion: Rule = {
  id: "ShapeRecursion",
  check(context) {
    const { index } = context;
    const collectionsIn = (shape: Shape): Shape[] => {
      const inner = index.targetOf(membersOf(shape).at(-1));
      return inner?.type === "list" || inner?.type === "map" ? [inner] : [];
    };
    const nested = [...index.ofType("list"), ...index.ofType("map")].filter((shape) => collectionsIn(shape).length > 0);
    reportCycles(context, nested, collectionsIn, ", with no structure or union between", "error");
  },
};
