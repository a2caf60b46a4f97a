import { UNIT } from "@swage/shapes";
import type { AnyShape } from "./shape-types";

/** How one shape refers to another. All but `target`, from a member, are the names that selectors use. */
export type Relationship =
  | "member"
  | "target"
  | "mixin"
  | "trait"
  | "input"
  | "output"
  | "error"
  | "operation"
  | "collectionOperation"
  | "resource"
  | "identifier"
  | "property"
  | "create"
  | "put"
  | "read"
  | "update"
  | "delete"
  | "list";

/** Calls `visit` with each id that a shape names outside its members and traits, whether or not that is in the model. */
export function forEachLink(shape: AnyShape, visit: (id: string, relationship: Relationship) => void): void {
  if (!("type" in shape)) return;
  const each = (ids: Iterable<string>, relationship: Relationship): void => {
    for (const id of ids) visit(id, relationship);
  };
  if (shape.mixins.length > 0) each(shape.mixins, "mixin");
  switch (shape.type) {
    case "operation":
      if (shape.input !== UNIT) visit(shape.input, "input");
      if (shape.output !== UNIT) visit(shape.output, "output");
      each(shape.errors, "error");
      break;
    case "service":
      each(shape.operations, "operation");
      each(shape.resources, "resource");
      each(shape.errors, "error");
      break;
    case "resource":
      each(shape.identifiers.values(), "identifier");
      each(shape.properties.values(), "property");
      each(shape.resources, "resource");
      for (const [name, id] of Object.entries(shape.lifecycle)) visit(id, name as Relationship);
      each(shape.operations, "operation");
      each(shape.collectionOperations, "collectionOperation");
  }
}
