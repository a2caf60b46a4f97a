import { basename, relative } from "node:path";
import { isInside } from "@swage/build-file";
import { type ModelSource, readSources } from "@swage/model";
import type { OwnSource } from "./plugins/plugin";

/** Reads the files at and below `paths`, but none that an earlier build wrote to `output`. */
export async function readInputs(paths: readonly string[], output: string): Promise<ModelSource[]> {
  const isListed = (file: string): boolean => paths.some((path) => isInside(output, path) && isInside(path, file));
  const files = paths.length > 0 ? await readSources(paths) : [];
  return files.filter(({ file }) => !isInside(output, file) || isListed(file));
}

/** The files that came from `roots`, each with its name below its root. A .jar's are in a folder of its name. */
export function ownSources(files: readonly ModelSource[], roots: readonly string[]): OwnSource[] {
  return files.flatMap((source) => {
    const path = source.file.replace(/\.jar!\/META-INF\/smithy(?=\/)/i, ".jar");
    const root = roots.find((each) => isInside(each, path));
    if (root === undefined) return [];
    const below = /\.jar$/i.test(root)
      ? `${basename(root)}/${relative(root, path)}`
      : relative(root, path) || basename(root);
    return [{ ...source, name: below.replaceAll("\\", "/").replace(/\.jar(?=\/)/i, "") }];
  });
}
