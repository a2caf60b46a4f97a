import { PRELUDE, type Shape } from "@swage/shapes";
import { builtinShape, definitionsIn } from "../builtin/shapes";

/** The prelude's data shapes, which no file can replace, and the other built-in shapes that `targets` lead to. */
export function builtinsUsed(targets: Iterable<string>, defined: { has(id: string): boolean }): Map<string, Shape> {
  const wanted = new Set<string>();
  definitionsIn(PRELUDE)?.forEach((definition, id) => {
    if (definition.public) wanted.add(id);
  });
  const want = (id: string): void => {
    if (!defined.has(id)) wanted.add(id);
  };
  for (const id of targets) want(id);
  const shapes = new Map<string, Shape>();
  for (const id of wanted) {
    const shape = builtinShape(id);
    if (!shape || !("members" in shape)) continue;
    shapes.set(id, shape);
    for (const { target } of shape.members.values()) want(target);
  }
  return shapes;
}
