import { readFile } from "node:fs/promises";
import { type Diagnostic, decodeSource, ModelError, Source } from "@swage/model";
import type { BuildFile, BuildProblem } from "./build-file";

/** Rejects only where the file cannot be read. What is wrong with its text is in `problems`. */
export async function readBuildFile(file: string): Promise<BuildFile> {
  const bytes = await readFile(file).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "ENOENT") throw new Error(`${file} cannot be read (${error.message})`);
    throw new Error(`There is no ${file}. Name the model's files or folders`);
  });
  // A command that names its models starts sooner without the parser.
  const { parseBuildFile } = await import("./parse");
  return parseBuildFile(file, decodeSource(bytes, file));
}

export function diagnosticOf({ file, text }: BuildFile, { severity, message, start }: BuildProblem): Diagnostic {
  const before = new Source(file, text.slice(0, start));
  return new Source(file, text).diagnose(severity, before.locate(before.text.length), message);
}

/** Throws for the errors under these keys, and those of the whole file. The rest do not concern the caller. */
export function expectReadable(build: BuildFile, keys: readonly string[]): void {
  const errors = build.problems.filter(
    ({ severity, path }) => severity === "error" && (path.length === 0 || keys.includes(`${path[0]}`)),
  );
  if (errors.length > 0) throw new ModelError(errors.map((problem) => diagnosticOf(build, problem)));
}
