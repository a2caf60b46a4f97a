import { existsSync, readdirSync, statSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { isInside } from "@swage/build-file";
import { isIgnored, listTree, readBlobs, type TreeEntry } from "./git";

const LONGEST_PATH = 1024;
const NOT_SEARCHED = /[\\/](?:\.|node_modules[\\/])/;
const MODEL_FILE = /\.(smithy|json|jar)$/i;

const holds = (folder: string, path: string): boolean =>
  path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);

/** Where the paths of a model lead in a commit. */
export interface Located {
  /** The paths that the commit has, with links followed. */
  readonly roots: string[];
  readonly files: TreeEntry[];
  /** The paths that git does not keep, such as installed packages. */
  readonly untracked: string[];
}

/** Finds the model files at and below absolute paths, through the links and submodules of the commit itself. */
export async function locate(
  repository: string,
  tree: readonly TreeEntry[],
  paths: readonly string[],
): Promise<Located> {
  const found: Located = { roots: [], files: [], untracked: [] };
  const entries = new Set(tree);
  const pending = new Set(paths);
  for (const root of pending) {
    const isNamed = paths.includes(root);
    const files: TreeEntry[] = [];
    for (const entry of entries) {
      const isBelow = holds(root, entry.path);
      if (!isBelow && !holds(entry.path, root)) continue;
      if (isBelow && NOT_SEARCHED.test(entry.path.slice(root.length))) continue;
      if (entry.kind === "file") {
        if (isBelow && (MODEL_FILE.test(entry.path) || (isNamed && entry.path === root))) files.push(entry);
      } else if (entry.kind === "submodule") {
        entries.delete(entry);
        // One that is not checked out is no part of the new model either.
        if (existsSync(entry.path) && readdirSync(entry.path).length === 0) continue;
        for (const inner of await listTree(entry.path, entry.object)) entries.add(inner);
      } else if (root.length < LONGEST_PATH) {
        // The bound ends links that lead into themselves, and so to longer paths for ever.
        const target = resolve(dirname(entry.path), `${(await readBlobs([entry])).get(entry)}`);
        pending.add(isBelow ? target : join(target, relative(entry.path, root)));
      }
    }
    for (const file of files) found.files.push(file);
    if (files.length > 0) found.roots.push(root);
    else if (existsSync(root) && (isNamed || MODEL_FILE.test(root) || statSync(root).isDirectory())) {
      if (!isInside(repository, root) || (await isIgnored(repository, root))) found.untracked.push(root);
    }
  }
  return found;
}
