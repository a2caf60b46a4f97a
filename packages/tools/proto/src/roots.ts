import { builtinShapes, type Model, type Shape } from "@swage/model";
import { graphOf } from "@swage/selector";
import { MIXIN, TRAIT } from "@swage/shapes";
import { protoRootsOf } from "@swage/validation";

/** The shapes to start from: those that ask for protobuf, or where none does, all but those that describe traits. */
export function rootsOf(model: Model, allShapes: boolean | undefined): Shape[] {
  const marked = protoRootsOf(model);
  if (!(allShapes ?? marked.length === 0)) return marked;
  const shapes = [...model.shapes.values()].filter(({ traits }) => !traits.has(MIXIN));
  const ofTraits = graphOf(model).closure(shapes.filter(({ traits }) => traits.has(TRAIT)));
  const builtins = builtinShapes();
  return [...marked, ...shapes.filter((shape) => !ofTraits.has(shape) && !builtins.has(shape.id))];
}
