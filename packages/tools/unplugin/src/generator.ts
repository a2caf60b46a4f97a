import { resolve } from "node:path";
import { type GenerateAllOptions, generateAll } from "@swage/build";
import { BUILD_FILE } from "@swage/build-file";
import { formatDiagnostic } from "@swage/model";

/** Those of `swage generate`. Paths lead from the bundler's root. With none, smithy-build.json says what to do. */
export type PluginOptions = Omit<GenerateAllOptions, "onNote">;

export function fromRoot(root: string, options: PluginOptions): PluginOptions {
  const model = [options.model ?? []].flat().map((path) => resolve(root, path));
  const config = options.config ?? (model.length === 0 ? BUILD_FILE : undefined);
  return { ...options, model, config: config && resolve(root, config), out: options.out && resolve(root, options.out) };
}

/** Brings the generated files up to date. They are real files, so that editors and `tsc` see their types. */
export async function regenerate(options: PluginOptions, warn: (message: string) => void): Promise<void> {
  for (const { file, status, warnings } of await generateAll({ ...options, onNote: warn })) {
    for (const warning of warnings) warn(formatDiagnostic(warning));
    if (status === "stale") throw new Error(`${file} is stale. Run swage generate`);
  }
}
