import { join } from "node:path";
import type { BuildFile, Projection } from "@swage/build-file";
import type { Model, ValidationEvent } from "@swage/model";
import { ProjectionError, type Projector } from "@swage/projections";
import {
  applySuppressions,
  hasFailures,
  SettingError,
  Settings,
  type ValidateOptions,
  type ValidationResult,
  validateModel,
} from "@swage/validation";
import { failureAt } from "./events";
import { OutputFolder } from "./output";
import { PLUGINS, type PluginUse } from "./plugins/list";
import type { OwnSource } from "./plugins/plugin";

/** What all the projections of one build share. */
export interface Run {
  readonly file: BuildFile;
  readonly output: string;
  readonly sources: readonly OwnSource[];
  readonly project: Projector;
  readonly validation: ValidateOptions;
}

export interface ProjectionResult {
  readonly name: string;
  /** Undefined where a transform failed. */
  readonly model: Model | undefined;
  /** Of the projected model, its transforms and its plugins. */
  readonly events: readonly ValidationEvent[];
  readonly files: readonly string[];
}

function transform(
  name: string,
  { model: original, events: before }: ValidationResult,
  run: Run,
): { model?: Model; events: ValidationEvent[] } {
  const warnings: ValidationEvent[] = [];
  try {
    const model = run.project(name, original, before, (shapeId, message) =>
      warnings.push({ severity: "WARNING", id: "Build.Transform", shapeId, message }),
    );
    return { model, events: [...applySuppressions(original, warnings), ...validateModel(model, run.validation)] };
  } catch (error) {
    if (!(error instanceof ProjectionError)) throw error;
    return { events: [failureAt(run.file, error.path, error.message)] };
  }
}

/** Transforms a model, validates the result and runs the plugins on it. */
export async function buildProjection(
  name: string,
  projection: Projection,
  plugins: readonly PluginUse[],
  base: ValidationResult,
  run: Run,
): Promise<ProjectionResult> {
  const asItIs = projection.transforms.length === 0 || hasFailures(base.events);
  const { model, events } = asItIs ? base : transform(name, base, run);
  if (!model) return { name, model, events, files: [] };
  const reported: ValidationEvent[] = [];
  const files: string[] = [];
  for (const { id, name: pluginName, artifactName, folder, value, path } of plugins) {
    const plugin = PLUGINS.get(pluginName);
    if (!plugin || (hasFailures(events) && !plugin.takesInvalidModel)) continue;
    const output = new OutputFolder(run.output, join(run.output, name, folder));
    const context = {
      projectionName: name,
      projection,
      artifactName,
      model,
      events,
      output,
      original: base.model,
      sources: run.sources,
    };
    try {
      await (await plugin.load())({
        ...context,
        settings: new Settings(value, path),
        report: (event) => reported.push(event),
      });
    } catch (error) {
      const place = error instanceof SettingError ? error.path : path;
      reported.push(failureAt(run.file, place, `the plugin ${id} failed: ${(error as Error).message}`));
    }
    files.push(...output.files);
  }
  return { name, model, events: [...events, ...reported], files };
}
