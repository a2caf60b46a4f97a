import { type GenerateResult, generate } from "@swage/codegen";
import { type GenerateAllOptions, jobsOf } from "./jobs";

/**
 * Does what `swage generate` does: writes all the code that a build file asks for or, with `out`, one service. The
 * options outrank the build file's settings. A model's warnings come with the first result that it gives.
 */
export async function generateAll(options: GenerateAllOptions = {}): Promise<GenerateResult[]> {
  const {
    config: _config,
    model: _model,
    projection: _projection,
    onNote: _onNote,
    service: _service,
    ...rest
  } = options;
  const overrides = Object.fromEntries(Object.entries(rest).filter(([, value]) => value !== undefined));
  const results: GenerateResult[] = [];
  const seen = new Set<string>();
  for (const job of await jobsOf(options)) {
    const result = await generate({ ...job, ...overrides });
    const isNew = (warning: unknown): boolean => seen.size < seen.add(JSON.stringify(warning)).size;
    results.push({ ...result, warnings: result.warnings.filter(isNew) });
  }
  return results;
}
