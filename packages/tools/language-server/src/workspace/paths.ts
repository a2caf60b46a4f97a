import { existsSync, realpathSync, type Stats, statSync } from "node:fs";
import { readdir } from "node:fs/promises";
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";
import { BUILD_FILE, isInside, PROJECT_FILE } from "@swage/build-file";

const BUILD_FILES = [BUILD_FILE, PROJECT_FILE];

/** What the loader leaves out of a folder too. */
const isSkipped = (name: string): boolean => name.startsWith(".") || name === "node_modules";
export const isBuildFile = (path: string): boolean => BUILD_FILES.includes(basename(path));

/** Whether a search of `root` comes to `path`. */
export function reaches(root: string, path: string): boolean {
  return isAbsolute(path) && isInside(root, path) && !relative(root, path).split(sep).some(isSkipped);
}

/** The same for every path that leads to one file, whether or not it exists yet. */
export function identityOf(path: string): string {
  if (!isAbsolute(path)) return path;
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(identityOf(dirname(path)), basename(path));
  }
}

/** The folders above a path, nearest first. */
export function foldersAbove(path: string): string[] {
  const parent = dirname(path);
  return isAbsolute(path) && parent !== path ? [parent, ...foldersAbove(parent)] : [];
}

/** The build files at any depth of a folder. `enter` is told of each folder before it is read. Links are not followed. */
export async function findBuildFiles(root: string, enter: (folder: string) => void): Promise<string[]> {
  const found: string[] = [];
  const folders = [root];
  for (const folder of folders) {
    enter(folder);
    for (const entry of await readdir(folder, { withFileTypes: true }).catch(() => [])) {
      if (entry.isDirectory() && !isSkipped(entry.name)) folders.push(join(folder, entry.name));
      else if (isBuildFile(entry.name)) found.push(join(folder, entry.name));
    }
  }
  return found;
}

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** The build files of the nearest folder above a path that has any. */
export function buildFilesAbove(path: string): string[] {
  const found = foldersAbove(path).map((folder) =>
    BUILD_FILES.map((name) => join(folder, name)).filter((file) => existsSync(file)),
  );
  return found.find((files) => files.length > 0) ?? [];
}
