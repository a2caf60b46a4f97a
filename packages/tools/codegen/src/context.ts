import type { DataShape, Model } from "@swage/model";
import type { Schema } from "@swage/schema";
import type { Closure } from "./closure";
import type { Names } from "./names";

/** What the printers of one file share. */
export interface Context {
  readonly model: Model;
  readonly closure: Closure;
  readonly names: Names;
  /** The shapes that travel both ways, with another type as input than as output. */
  readonly twins: ReadonlySet<Schema>;
}

/** The shape that a schema was lowered from, for what schemas leave out: docs and the names of enum values. */
export function shapeOf(schema: Schema, model: Model): DataShape {
  return model.shapes.get(schema.id) as DataShape;
}
