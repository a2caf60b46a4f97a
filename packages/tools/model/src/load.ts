import { readSources } from "#platform";
import { assembleModel } from "./assemble";
import type { LoadOptions } from "./limits";
import type { Model } from "./model";

/** Loads `.smithy` and JSON AST files, and folders of them, as one model. Rejects with a `ModelError`. */
export async function loadModel(paths: string | readonly string[], options?: LoadOptions): Promise<Model> {
  return assembleModel(await readSources(paths, options), options);
}
