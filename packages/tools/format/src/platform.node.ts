import { readFile, writeFile } from "node:fs/promises";
import { type Diagnostic, fileError, ModelError, readSources } from "@swage/model";
import { formatBytes } from "./encoding";
import type { FormatFilesOptions, FormatResult, FormattedFile } from "./files";

/** Formats the `.smithy` files at and below `paths` in place. A file with a problem does not stop the rest. */
export async function formatFiles(
  paths: string | readonly string[],
  { check }: FormatFilesOptions = {},
): Promise<FormatResult> {
  const named = [paths].flat();
  const changed: FormattedFile[] = [];
  const unchanged: string[] = [];
  const problems: Diagnostic[] = [];
  const sources = await readSources(named, undefined, (problem) => {
    const { file } = problem.location;
    if (named.includes(file) || !/\.(json|jar)$/i.test(file)) problems.push(problem);
  });
  for (const { file } of sources) {
    try {
      if (!/\.smithy$/i.test(file) || /\.jar!\//i.test(file)) {
        if (named.includes(file.replace(/(?<=\.jar)!\/.*/i, "")))
          throw fileError(file, "only .smithy files can be formatted");
        continue;
      }
      const onWarning = (warning: Diagnostic): number => problems.push(warning);
      const { before, after, bytes } = formatBytes(await readFile(file), { file, onWarning });
      if (before !== after && !check) await writeFile(file, bytes);
      if (before === after) unchanged.push(file);
      else changed.push({ file, before, after });
    } catch (error) {
      if (!(error instanceof ModelError) && !(error as NodeJS.ErrnoException).syscall) throw error;
      const { diagnostics } =
        error instanceof ModelError ? error : fileError(file, `cannot be rewritten (${(error as Error).message})`);
      problems.push(...diagnostics);
    }
  }
  return { changed, unchanged, problems };
}
