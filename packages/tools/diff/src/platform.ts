import type { ModelSource } from "@swage/model";

/** Git needs Node. */
export async function readSourcesAt(
  _ref: string,
  _paths?: readonly string[],
  _config?: string,
): Promise<ModelSource[]> {
  throw new Error("This runtime cannot run git: fetch the old model's text and use assembleModel");
}
