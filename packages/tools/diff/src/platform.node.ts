import { existsSync, realpathSync, statSync } from "node:fs";
import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import {
  BUILD_FILE,
  expectReadable,
  isInside,
  modelPaths,
  PROJECT_FILE,
  parseBuildFile,
  pathsOf,
} from "@swage/build-file";
import { decodeSource, ModelError, type ModelSource, readSources } from "@swage/model";
import { locate } from "./node/commit";
import { listTree, readBlobs, repositoryOf, type TreeEntry } from "./node/git";

/**
 * The texts that these paths, or this build file, stood for in a commit. Their names start with `ref:`.
 * Only git's objects are read, so the checkout and its index stay as they are.
 */
export async function readSourcesAt(
  ref: string,
  paths: readonly string[] = [],
  config?: string,
): Promise<ModelSource[]> {
  const isBuildFile = (path: string): boolean => [BUILD_FILE, PROJECT_FILE].includes(basename(path));
  const buildFiles = [
    ...(config ? [config] : paths.length === 0 ? [BUILD_FILE] : []),
    ...paths.filter(isBuildFile),
  ].map(real);
  const roots = paths.filter((path) => !isBuildFile(path)).map(real);
  const repository = await repositoryOf(nearestFolder(buildFiles[0] ?? roots[0]));
  let tree = await listTree(repository, ref);
  for (const file of buildFiles) {
    const { listed, output } = await listedAt(file, tree);
    roots.push(...listed.map(real));
    if (output && !listed.some((path) => isInside(output, path)))
      tree = tree.filter(({ path }) => !path.startsWith(output + sep));
  }

  const located = await locate(repository, tree, roots);
  const scratch = await mkdtemp(join(tmpdir(), "swage-diff-"));
  const copyOf = (path: string): string => join(scratch, relative(repository, path));
  try {
    for (const [{ path }, bytes] of await readBlobs(located.files)) {
      await mkdir(dirname(copyOf(path)), { recursive: true });
      await writeFile(copyOf(path), bytes);
    }
    const sources = await readAny([...located.roots.map(copyOf), ...located.untracked]);
    const nameOf = (file: string): string =>
      isInside(scratch, file) ? `${ref}:${relative(scratch, file).replaceAll(sep, "/")}` : file;
    return sources.map(({ file, text }) => ({ file: nameOf(file), text }));
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}

function nearestFolder(path: string): string {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() || dirname(path) === path
    ? path
    : nearestFolder(dirname(path));
}

/** Git names the repository by its real path. */
function real(path: string): string {
  const absolute = resolve(path);
  if (existsSync(absolute)) return realpathSync(absolute);
  return dirname(absolute) === absolute ? absolute : join(real(dirname(absolute)), basename(absolute));
}

/** What a build file listed in the commit, or lists now if it is newer than that. */
async function listedAt(file: string, tree: readonly TreeEntry[]): Promise<{ listed: string[]; output?: string }> {
  const [bytes] = (await readBlobs(tree.filter(({ path }) => path === file))).values();
  if (!bytes) return { listed: await modelPaths([], file) };
  const build = parseBuildFile(file, decodeSource(bytes, file));
  expectReadable(build, ["sources", "imports"]);
  const sources = build.sources.length > 0 ? build.sources.map(({ value }) => value) : (await pathsOf(build)).sources;
  return { listed: [...sources, ...build.imports.map(({ value }) => value)], output: real(build.outputDirectory) };
}

/** A commit from before the model has no files, and that is no fault. */
async function readAny(paths: readonly string[]): Promise<ModelSource[]> {
  try {
    return await readSources(paths);
  } catch (error) {
    if (error instanceof ModelError && error.diagnostics[0].message.startsWith("found no ")) return [];
    throw error;
  }
}
