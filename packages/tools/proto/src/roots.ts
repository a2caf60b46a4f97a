import { builtinShapes, type Model, type Shape } from "@swage/model";
import { graphOf } from "@swage/selector";

const has = (shape: Shape, ...ids: string[]): boolean => ids.some((id) => shape.traits.has(id));

/** The shapes to start from: those that ask for protobuf, or where none does, all that describe data or a service. */
export function rootsOf(model: Model, allShapes: boolean | undefined): Shape[] {
  const shapes = [...model.shapes.values()].filter((shape) => !has(shape, "smithy.api#mixin"));
  const marked = shapes.filter((shape) => has(shape, "alloy.proto#grpc", "alloy.proto#protoEnabled"));
  if (!(allShapes ?? marked.length === 0)) return marked;
  const ofTraits = graphOf(model).closure(shapes.filter((shape) => has(shape, "smithy.api#trait")));
  const builtins = builtinShapes();
  return shapes.filter((shape) => marked.includes(shape) || !(ofTraits.has(shape) || builtins.has(shape.id)));
}
