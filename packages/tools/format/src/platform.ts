import type { FormatFilesOptions, FormatResult } from "./files";

/** Files need Node. Elsewhere, `formatIdl` takes their text. */
export async function formatFiles(
  _paths: string | readonly string[],
  _options?: FormatFilesOptions,
): Promise<FormatResult> {
  throw new Error("This runtime has no file system: use formatIdl");
}
