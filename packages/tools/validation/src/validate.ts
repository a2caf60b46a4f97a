import {
  type Diagnostic,
  inSourceOrder,
  type LoadOptions,
  type Model,
  ModelError,
  type ModelSource,
  mergeSources,
  readSources,
  type ValidationEvent,
} from "@swage/model";
import { type RuleOptions, runStages } from "./stages";

export interface ValidateOptions extends LoadOptions, RuleOptions {}

export interface ValidationResult {
  /** As much of the model as could be read. It may be unsound if there is an `ERROR`. */
  readonly model: Model;
  /** In the order of the files, and of the text in each. */
  readonly events: readonly ValidationEvent[];
  readonly sources: readonly ModelSource[];
}

/** Checks a model that is in memory, such as a projection. A trait that it has no definition for is passed over. */
export function validateModel(model: Model, options: ValidateOptions = {}): ValidationEvent[] {
  return runStages(model, undefined, [], options);
}

/** Merges and checks IDL and JSON AST texts. Whatever is wrong with them is an event, never an exception. */
export function validateSources(sources: readonly ModelSource[], options: ValidateOptions = {}): ValidationResult {
  const { model, findings, origin } = mergeSources(sources, options);
  const events = runStages(model, origin, findings, options).map((event) => origin.pinpoint(event));
  return { model, events: inSourceOrder(events, sources), sources };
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
