import { fileError } from "./diagnostics";
import type { LoadOptions } from "./limits";
import type { Model } from "./model";

/** Files need Node. Elsewhere, `assembleModel` takes their text. */
export async function loadModel(paths: string | readonly string[], _options?: LoadOptions): Promise<Model> {
  throw fileError([paths].flat().join(", "), "this runtime has no file system: fetch the text and use assembleModel");
}
