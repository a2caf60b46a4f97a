import { type Diagnostic, fileError } from "./diagnostics";
import type { LoadOptions } from "./limits";
import type { ModelSource } from "./model-source";

/** Files need Node. Elsewhere, `assembleModel` takes their text. */
export async function readSources(
  paths: string | readonly string[],
  _options?: LoadOptions,
  _onProblem?: (problem: Diagnostic) => void,
): Promise<ModelSource[]> {
  throw fileError([paths].flat().join(", "), "this runtime has no file system: fetch the text and use assembleModel");
}

/** Only Node can stop a regular expression that runs on. */
export function testInTime(expression: RegExp, text: string): boolean | undefined {
  return expression.test(text);
}
