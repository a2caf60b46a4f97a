import { readdir, readFile, realpath, stat } from "node:fs/promises";
import { join } from "node:path";
import { decodeSource } from "./decode-source";
import { type Diagnostic, fileError, ModelError } from "./diagnostics";
import { isAst } from "./json/parse-ast";
import { type LoadOptions, limitsOf } from "./limits";
import type { ModelSource } from "./model-source";
import { modelsInJar } from "./node/jar";

const MODEL_FILE = /\.(smithy|json)$/i;
const JAR = /\.jar$/i;
/** Hidden entries, such as the lock files of editors, and installed packages. */
const NOT_SEARCHED = /^\.|^node_modules$/;

/** The texts of the model files at and below `paths`. One that cannot be read goes to `onProblem`, or is a `ModelError`. */
export async function readSources(
  paths: string | readonly string[],
  options?: LoadOptions,
  onProblem?: (problem: Diagnostic) => void,
): Promise<ModelSource[]> {
  const roots = typeof paths === "string" ? [paths] : paths;
  const limits = limitsOf(options);
  const sources: ModelSource[] = [];
  const problems: Diagnostic[] = [];
  const visited = new Set<string>();

  function addJar(path: string, jar: Buffer, named: boolean): void {
    const models = modelsInJar(jar);
    if (!models && named) throw fileError(path, "has no models: it lacks META-INF/smithy/manifest");
    for (const [name, bytes] of models ?? []) {
      const file = `${path}!/${name}`;
      sources.push({ file, text: decodeSource(bytes, file) });
    }
  }

  async function visit(path: string, depth: number): Promise<void> {
    const named = depth === 0;
    // Deeper down, a .jar is more likely a build's own output.
    const isJar = depth <= 1 && JAR.test(path);
    try {
      const entry = await stat(path);
      if (!named && !entry.isDirectory() && !(entry.isFile() && (isJar || MODEL_FILE.test(path)))) return;
      // Links and overlapping paths can lead to one file twice, or round in a circle.
      const real = await realpath(path);
      if (visited.has(real)) return;
      visited.add(real);
      if (entry.isDirectory()) {
        const names = (await readdir(path)).filter((name) => !NOT_SEARCHED.test(name));
        for (const name of names.sort()) await visit(join(path, name), depth + 1);
        return;
      }
      if (isJar) return addJar(path, await readFile(path), named);
      const text = textOf(await readFile(path), path);
      if (named || !/\.json$/i.test(path) || isAst(text, limits)) sources.push({ file: path, text });
    } catch (error) {
      if (!named && !MODEL_FILE.test(path) && (error as NodeJS.ErrnoException).code === "ENOENT") return;
      problems.push(...(error instanceof ModelError ? error : unreadable(path, error)).diagnostics);
    }
  }

  for (const root of roots) await visit(root, 0);
  if (onProblem) {
    for (const problem of problems) onProblem(problem);
    return sources;
  }
  if (problems.length > 0) throw new ModelError(problems);
  if (sources.length === 0) throw fileError(roots.join(", ") || "loadModel", "found no .smithy or JSON AST files");
  return sources;
}

/** Most files are UTF-8 with no mark, which Node decodes several times faster than a `TextDecoder` does. */
function textOf(bytes: Buffer, path: string): string {
  const isPlain = bytes[0] < 0x80 && !bytes.subarray(0, 4).includes(0);
  const text = isPlain ? bytes.toString() : undefined;
  // Node puts U+FFFD in the place of bytes that are not UTF-8.
  return text === undefined || text.includes("\ufffd") ? decodeSource(bytes, path) : text;
}

function unreadable(path: string, error: unknown): ModelError {
  const { code, message } = error as NodeJS.ErrnoException;
  return fileError(path, code === "ENOENT" ? "there is no such file or folder" : `cannot be read (${message})`);
}

export { testInTime } from "./node/patterns";
