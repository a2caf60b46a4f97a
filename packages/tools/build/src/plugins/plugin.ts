import type { Projection } from "@swage/build-file";
import type { Model, ModelSource, ValidationEvent } from "@swage/model";
import type { Settings } from "@swage/validation";
import type { OutputFolder } from "../output";

/** A file of the model's own, as against an import. */
export interface OwnSource extends ModelSource {
  /** Its path below the folder that the build file lists. */
  readonly name: string;
}

export interface PluginContext {
  readonly projectionName: string;
  readonly projection: Projection;
  /** The name after `::` in the plugin's id, if there is one. */
  readonly artifactName: string | undefined;
  readonly settings: Settings;
  readonly model: Model;
  readonly events: readonly ValidationEvent[];
  /** The model before the transforms. */
  readonly original: Model;
  readonly sources: readonly OwnSource[];
  readonly output: OutputFolder;
  report(event: ValidationEvent): void;
}

/** Writes files for one projection. What it throws is reported, and stops no other plugin. */
export type Plugin = (context: PluginContext) => Promise<void>;
