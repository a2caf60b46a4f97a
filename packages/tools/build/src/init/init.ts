import { existsSync } from "node:fs";
import { mkdir, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { generateAll } from "../generation/generate-all";
import { DEFAULT_FILES, FILES } from "./files";
import { withProject } from "./manifest";

export interface InitResult {
  /** Those that were written. */
  readonly files: readonly string[];
  /** What to run in the folder once its packages are installed. */
  readonly commands: { readonly test: string; readonly server: string; readonly client: string };
}

/** Makes a small project: a model, its build file, a server, a client and a test. If a file is in the way, it writes none. */
export async function init(folder: string = "."): Promise<InitResult> {
  const isThere = (name: string): boolean => existsSync(join(folder, name));
  const inTheWay = [...Object.keys(FILES), "src/generated/index.ts"].filter(isThere).map((name) => join(folder, name));
  if (inTheWay.length > 0) {
    throw new Error(`Nothing was written, since that would replace ${inTheWay.join(", ")}. Name a new folder`);
  }
  const { text, commandFor } = withProject(folder);
  const defaults = Object.entries(DEFAULT_FILES).filter(([name]) => !isThere(name));
  const files: string[] = [];
  for (const [name, content] of [...Object.entries(FILES), ...defaults, ["package.json", text]]) {
    const file = join(folder, name);
    await mkdir(dirname(file), { recursive: true });
    await writeFile(file, content);
    files.push(file);
  }
  for (const { file } of await generateAll({ config: join(folder, "smithy-build.json") })) files.push(file);
  return { files, commands: { test: commandFor("test"), server: commandFor("start"), client: commandFor("client") } };
}
