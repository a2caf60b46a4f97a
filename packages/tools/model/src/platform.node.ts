import { readdir, readFile, realpath, stat } from "node:fs/promises";
import { join } from "node:path";
import type { ModelSource } from "./assemble";
import { decodeSource } from "./decode-source";
import { type Diagnostic, fileError, ModelError } from "./diagnostics";
import { isAst } from "./json/parse-ast";
import { type LoadOptions, limitsOf } from "./limits";

const MODEL_FILE = /\.(smithy|json)$/i;
/** Hidden entries, such as the lock files of editors, and installed packages. */
const NOT_SEARCHED = /^\.|^node_modules$/;

/** The texts of the model files at and below `paths`. Rejects with a `ModelError` if any cannot be read. */
export async function readSources(paths: string | readonly string[], options?: LoadOptions): Promise<ModelSource[]> {
  const roots = typeof paths === "string" ? [paths] : paths;
  const limits = limitsOf(options);
  const sources: ModelSource[] = [];
  const problems: Diagnostic[] = [];
  const visited = new Set<string>();

  async function visit(path: string, named: boolean): Promise<void> {
    try {
      const entry = await stat(path);
      if (!named && !entry.isDirectory() && !(entry.isFile() && MODEL_FILE.test(path))) return;
      // Links and overlapping paths can lead to one file twice, or round in a circle.
      const real = await realpath(path);
      if (visited.has(real)) return;
      visited.add(real);
      if (entry.isDirectory()) {
        const names = (await readdir(path)).filter((name) => !NOT_SEARCHED.test(name));
        for (const name of names.sort()) await visit(join(path, name), false);
        return;
      }
      const text = decodeSource(await readFile(path), path);
      if (named || !/\.json$/i.test(path) || isAst(text, limits)) sources.push({ file: path, text });
    } catch (error) {
      if (!named && !MODEL_FILE.test(path) && (error as NodeJS.ErrnoException).code === "ENOENT") return;
      problems.push(...(error instanceof ModelError ? error : unreadable(path, error)).diagnostics);
    }
  }

  for (const root of roots) await visit(root, true);
  if (problems.length > 0) throw new ModelError(problems);
  if (sources.length === 0) throw fileError(roots.join(", ") || "loadModel", "found no .smithy or JSON AST files");
  return sources;
}

function unreadable(path: string, error: unknown): ModelError {
  const { code, message } = error as NodeJS.ErrnoException;
  return fileError(path, code === "ENOENT" ? "there is no such file or folder" : `cannot be read (${message})`);
}
