import { stat } from "node:fs/promises";
import { resolve } from "node:path";

/** Imports a module in TypeScript or JavaScript afresh, with what it imports. Node 20 cannot do the first by itself. */
export async function importFile(file: string): Promise<unknown> {
  const path = resolve(file);
  if (!(await stat(path).catch(() => undefined))?.isFile()) throw new Error("there is no such file");
  const { createJiti } = await import("jiti");
  return createJiti(path, { fsCache: false, moduleCache: false }).import(path, { default: true });
}
