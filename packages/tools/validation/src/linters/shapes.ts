import {
  type MemberShape,
  type Model,
  membersOf,
  nameOf,
  namespaceOf,
  type OperationShape,
  PRELUDE,
  rootOf,
  type Shape,
} from "@swage/model";
import { type AnyShape, isMember } from "@swage/selector";

/** Whether the model's authors wrote a shape. A linter says nothing of built-in ones, which they cannot change. */
export function isOwn({ shapes, builtins }: Model, { id }: AnyShape): boolean {
  const root = shapes.get(rootOf(id));
  return root !== undefined && namespaceOf(id) !== PRELUDE && root !== builtins?.get(root.id);
}

export function ownShapes(model: Model): Shape[] {
  return [...model.shapes.values()].filter((shape) => isOwn(model, shape));
}

export function ownOperations(model: Model): OperationShape[] {
  return ownShapes(model).filter((shape) => shape.type === "operation");
}

/** The members whose names an author chooses in camel case: not those of lists, maps and enums. */
export function fieldsOf(shape: Shape): MemberShape[] {
  return shape.type === "structure" || shape.type === "union" ? membersOf(shape) : [];
}

/** A member's own name, or a shape's without its namespace. */
export function ownName(shape: AnyShape): string {
  return isMember(shape) ? shape.name : nameOf(shape.id);
}
