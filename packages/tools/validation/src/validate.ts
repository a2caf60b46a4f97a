import {
  type Diagnostic,
  type LoadOptions,
  type Model,
  ModelError,
  type ModelSource,
  mergeSources,
  type Rule,
  readSources,
  runRule,
  type ValidationEvent,
} from "@swage/model";
import { RULES } from "./rules/list";
import { applySuppressions } from "./suppressions";

export interface ValidateOptions extends LoadOptions {
  /** Rules of your own, which run with the last stage of the built-in ones. */
  readonly rules?: readonly Rule[];
}

export interface ValidationResult {
  /** As much of the model as could be read. It may be unsound if there is an `ERROR`. */
  readonly model: Model;
  /** In the order of the files, and of the text in each. */
  readonly events: readonly ValidationEvent[];
  readonly sources: readonly ModelSource[];
}

/** Checks a model that is in memory, such as a projection. */
export function validateModel(model: Model, options: ValidateOptions = {}): ValidationEvent[] {
  const events = [...RULES, ...(options.rules ?? [])].flatMap((rule) => runRule(rule, model));
  return applySuppressions(model, events);
}

/** Merges and checks IDL and JSON AST texts. Whatever is wrong with them is an event, never an exception. */
export function validateSources(sources: readonly ModelSource[], options?: ValidateOptions): ValidationResult {
  const { model, diagnostics } = mergeSources(sources, options);
  const events = applySuppressions(model, diagnostics.map(eventOf));
  if (events.some(({ severity }) => severity === "ERROR")) return { model, events, sources };
  return { model, events: [...events, ...validateModel(model, options)], sources };
}

/** Checks the model in some files and folders. One that cannot be read is an event too. */
export async function validateFiles(
  paths: string | readonly string[],
  options?: ValidateOptions,
): Promise<ValidationResult> {
  try {
    return validateSources(await readSources(paths, options), options);
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    return { model: mergeSources([]).model, events: error.diagnostics.map(eventOf), sources: [] };
  }
}

export function eventOf({ severity, message, location }: Diagnostic): ValidationEvent {
  return { severity: severity === "error" ? "ERROR" : "WARNING", id: "Model", message, location };
}
