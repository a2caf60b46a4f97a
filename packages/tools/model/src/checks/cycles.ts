import type { Shape } from "@swage/shapes";
import { type CheckContext, membersOf } from "./context";

/** Reports a resource that contains itself, and a list or map that does so with no structure or union between. */
export function checkCycles({ shapes, report }: CheckContext): void {
  /** True while the walk is inside the shape. */
  const inside = new Map<string, boolean>();
  for (const root of shapes.values()) {
    const path: { shape: Shape; children: string[] }[] = [];
    const enter = (shape: Shape | undefined): void => {
      if (!shape || inside.has(shape.id)) return;
      inside.set(shape.id, true);
      path.push({ shape, children: childrenOf(shape) });
    };
    for (enter(root); path.length > 0; ) {
      const { shape, children } = path[path.length - 1];
      const child = children.pop();
      if (child === undefined) {
        inside.set(shape.id, false);
        path.pop();
      } else if (inside.get(child)) {
        const through = child === shape.id ? "" : ` through ${child}`;
        const rule = shape.type === "resource" ? "" : ", with no structure or union between";
        report.error(shape.location, `the ${shape.type} ${shape.id} contains itself${through}${rule}`);
      } else enter(shapes.get(child));
    }
  }
}

function childrenOf(shape: Shape): string[] {
  if (shape.type === "resource") return [...shape.resources];
  return shape.type === "list" || shape.type === "map" ? membersOf(shape).map(({ target }) => target) : [];
}
