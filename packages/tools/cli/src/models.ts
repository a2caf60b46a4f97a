import { existsSync } from "node:fs";
import { modelPaths } from "@swage/build-file";
import { findService } from "@swage/lowering";
import { type Diagnostic, formatDiagnostic, loadModel, type Model, servicesOf } from "@swage/model";
import { UsageError } from "./command";
import { type Io, report } from "./terminal";

export const CONFIG = { value: "FILE", short: "c", help: "Read `sources` and `imports` from this build file" };
export const SERVICE = { value: "ID", short: "s", help: "The service's name or shape id, if the model has several" };

export function expectModel(paths: readonly string[], config: string | undefined): void {
  if (paths.length === 0 && config === undefined && !existsSync("smithy-build.json")) {
    throw new UsageError("Name the model's files or folders, or list them in a smithy-build.json");
  }
}

/** The files and folders of the model that a command line names. */
export async function namedPaths(paths: readonly string[], config: string | undefined, io: Io): Promise<string[]> {
  expectModel(paths, config);
  return modelPaths(paths, config, (note) => report(io, note));
}

export async function readModel(paths: readonly string[], config: string | undefined, io: Io): Promise<Model> {
  return loadModel(await namedPaths(paths, config, io));
}

/** The id of the service that `--service` names, or of the only one. */
export function chooseService(model: Model, name: string | undefined): string {
  try {
    return findService(model, name).id;
  } catch (error) {
    const { message } = error as Error;
    throw servicesOf(model).length > 0 ? new UsageError(`${message} with --service`) : error;
  }
}

export async function reportWarnings(warnings: readonly Diagnostic[], io: Io): Promise<void> {
  if (warnings.length > 0) await report(io, `${warnings.map(formatDiagnostic).join("\n\n")}\n`);
}
