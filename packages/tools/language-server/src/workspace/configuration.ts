import { readFile } from "node:fs/promises";
import { checkBuildFile } from "@swage/build";
import { type BuildFile, type BuildProblem, parseBuildFile } from "@swage/build-file";
import { decodeSource } from "@swage/model";
import type { Problem } from "../features/problems";
import { SourceFile } from "../project/source-file";

/** The keys that say which files are in the model. A fault elsewhere does not hold a change back. */
const DECISIVE = ["sources", "imports", "dependencies", "outputDirectory", "swage"];

/** One build file as it is now, and the version of it that is in use. */
export interface Configuration {
  readonly file: SourceFile;
  readonly problems: readonly Problem[];
  readonly current: BuildFile;
  /** The last version that said clearly what the model is. Undefined if none has. */
  readonly good: BuildFile | undefined;
}

export async function readConfiguration(
  path: string,
  open: SourceFile | undefined,
  earlier: Configuration | undefined,
): Promise<Configuration> {
  let file = open ?? new SourceFile(path, "");
  let unreadable: BuildProblem | undefined;
  try {
    file = open ?? new SourceFile(path, decodeSource(await readFile(path), path));
  } catch (error) {
    unreadable = { severity: "error", message: (error as Error).message.split("\n")[0], path: [], start: 0, end: 0 };
  }
  const current = parseBuildFile(path, file.text);
  const found = unreadable ? [unreadable] : checkBuildFile(current);
  const isDecisive = ({ severity, path: [key] }: BuildProblem): boolean =>
    severity === "error" && (key === undefined || DECISIVE.includes(`${key}`));
  // Where no sources are listed, an unknown key may be that one, misspelt.
  const mayHideSources = ({ path }: BuildProblem): boolean => path.length === 1 && current.sources.length === 0;
  const isBroken = found.some(isDecisive) || current.problems.some(mayHideSources);
  const problems = found.map(({ severity, message, start, end }): Problem => {
    return { file, start, end, message, id: "BuildFile", severity: severity === "error" ? "ERROR" : "WARNING" };
  });
  return { file, problems, current, good: isBroken ? earlier?.good : current };
}
