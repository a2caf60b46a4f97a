import { readFile } from "node:fs/promises";
import { basename, dirname, isAbsolute, join } from "node:path";
import { isFields } from "@swage/codec";
import { decodeSource, parseJson } from "@swage/model";

const BUILD_FILE = "smithy-build.json";
/** Strings are matched too, so that `//` inside one is no comment. */
const STRING_OR_COMMENT = /"(?:[^"\\\n]|\\.)*"|\/\/.*|\/\*[\s\S]*?\*\//g;

/** Leaves spaces, so that a syntax error keeps its line and column. */
function withoutComments(text: string): string {
  return text.replace(STRING_OR_COMMENT, (found) => (found.startsWith('"') ? found : found.replace(/\S/g, " ")));
}

function withVariables(path: string, file: string): string {
  return path.replace(/(\\?)\$\{([^{}]+)\}/g, (placeholder, escaped, name) => {
    const value = escaped ? placeholder.slice(1) : process.env[name];
    if (value === undefined) throw new Error(`${file}: the environment variable ${name} is not set`);
    return value;
  });
}

async function readBuildFile(file: string): Promise<string[]> {
  const bytes = await readFile(file).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "ENOENT") throw new Error(`${file} cannot be read (${error.message})`);
    throw new Error(`There is no ${file}. Name the model's files or folders`);
  });
  const config = parseJson(withoutComments(decodeSource(bytes, file)), file);
  const paths = ["sources", "imports"].flatMap((key) => {
    const listed = isFields(config) ? (config[key] ?? []) : [];
    if (Array.isArray(listed) && listed.every((path) => typeof path === "string")) return listed;
    throw new Error(`${file}: "${key}" must be a list of paths`);
  });
  if (paths.length === 0) throw new Error(`${file} lists no "sources" or "imports"`);
  return paths
    .map((path) => withVariables(path, file))
    .map((path) => (isAbsolute(path) ? path : join(dirname(file), path)));
}

/**
 * The files and folders of a model. A path to a smithy-build.json stands for its `sources` and `imports`, as does
 * `config` under any name. With neither, that of the working directory is read.
 */
export async function modelPaths(named: readonly string[], config?: string): Promise<string[]> {
  const file = config ?? (named.length === 0 ? BUILD_FILE : undefined);
  const paths = file === undefined ? [] : await readBuildFile(file);
  for (const path of named) paths.push(...(basename(path) === BUILD_FILE ? await readBuildFile(path) : [path]));
  return paths;
}
