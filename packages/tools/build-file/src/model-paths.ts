import { existsSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";
import { readSources } from "@swage/model";
import { BUILD_FILE, type BuildFile, PROJECT_FILE } from "./build-file";
import { expectReadable, readBuildFile } from "./read";

/** Where Gradle's plugin looks, so that its projects list no sources. */
const USUAL_FOLDERS = ["model", "src/main/smithy", "src/main/resources/META-INF/smithy"];
const DEFINES_SERVICE = /^\s*service\s+\w+\s*(\{|with\b)|"type"\s*:\s*"service"/m;

export interface ModelPaths {
  readonly sources: string[];
  readonly imports: string[];
  /** To tell the user, where the sources were not listed but found. */
  readonly note: string | undefined;
}

/** Whether `path` is `folder` or lies in it. */
export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

/** A folder that holds the output folder gives way to its files, without those that a build wrote. */
async function withoutOutput(path: string, output: string): Promise<string[]> {
  if (!isInside(path, output) || isInside(output, path) || !existsSync(output)) return [path];
  const files = (await readSources([path])).map(({ file }) => file.replace(/(?<=\.jar)!\/.*/i, ""));
  return [...new Set(files)].filter((file) => !isInside(output, file));
}

/** A build file whose imports have a service is whole without sources. */
async function usualSources({ file }: BuildFile, imports: string[]): Promise<string[]> {
  const found = USUAL_FOLDERS.map((folder) => join(dirname(file), folder)).filter((folder) => existsSync(folder));
  if (found.length === 0 || imports.length === 0) return found;
  const imported = await readSources(imports).catch(() => []);
  return imported.some(({ text }) => DEFINES_SERVICE.test(text)) ? [] : found;
}

/** The files and folders that a build file stands for. */
export async function pathsOf(build: BuildFile): Promise<ModelPaths> {
  const expand = async (entries: BuildFile["sources"]): Promise<string[]> =>
    (await Promise.all(entries.map(({ value }) => withoutOutput(value, build.outputDirectory)))).flat();
  const imports = await expand(build.imports);
  if (build.sources.length > 0) return { sources: await expand(build.sources), imports, note: undefined };
  const sources = await usualSources(build, imports);
  const note = `${build.file} lists no "sources", so the model is read from ${sources.join(" and ")}`;
  return { sources, imports, note: sources.length > 0 ? note : undefined };
}

/** As `pathsOf`, but it rejects where the build file names no model, or does not say clearly which. */
export async function expectPaths(build: BuildFile): Promise<ModelPaths> {
  expectReadable(build, ["sources", "imports", "dependencies"]);
  const paths = await pathsOf(build);
  if (paths.sources.length + paths.imports.length > 0) return paths;
  throw new Error(`${build.file} lists no "sources" or "imports", and has no model/ or src/main/smithy/ beside it`);
}

const isBuildFile = (path: string): boolean => [BUILD_FILE, PROJECT_FILE].includes(basename(path));
const mainFile = (named: readonly string[], config?: string): string | undefined =>
  config ?? (named.length === 0 ? BUILD_FILE : undefined);

/** The files of a team's validation rules, in the build files that `modelPaths` reads. */
export async function rulePaths(named: readonly string[], config?: string): Promise<string[]> {
  const builds = await Promise.all(
    [mainFile(named, config) ?? [], named.filter(isBuildFile)].flat().map((file) => readBuildFile(file)),
  );
  for (const build of builds) expectReadable(build, ["swage"]);
  return builds.flatMap(({ rules }) => rules.map(({ value }) => value));
}

/**
 * The files and folders of a model. A path to a smithy-build.json stands for its `sources` and `imports`, as does
 * `config` under any name. With neither, that of the working directory is read.
 */
export async function modelPaths(
  named: readonly string[],
  config?: string,
  onNote?: (note: string) => unknown,
): Promise<string[]> {
  async function listedIn(file: string): Promise<string[]> {
    const { sources, imports, note } = await expectPaths(await readBuildFile(file));
    if (note) await onNote?.(note);
    return [...sources, ...imports];
  }
  const file = mainFile(named, config);
  const paths = file === undefined ? [] : await listedIn(file);
  for (const path of named) paths.push(...(isBuildFile(path) ? await listedIn(path) : [path]));
  return paths;
}
