import type { Model, ValidationEvent } from "@swage/model";
import type { Settings } from "@swage/validation";

/** What a transform may know beyond the model in hand. */
export interface TransformContext {
  /** The model before any transform, and its events. */
  readonly original: Model;
  readonly events: readonly ValidationEvent[];
  /** Runs the transforms of another projection. */
  project(name: string, model: Model): Model;
  warn(shapeId: string, message: string): void;
}

export type Step = (model: Model, context: TransformContext) => Model;

export interface Transform {
  /** One line, for the editor. */
  readonly help: string;
  /** The names of its arguments. A bare list stands for the first. */
  readonly args: readonly string[];
  /** Checks the arguments, with no model. Throws a `SettingError`. */
  plan(args: Settings): Step;
}

/** A transform that cannot be done to this model. */
export class TransformError extends Error {}
