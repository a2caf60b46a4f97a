import type { Rule } from "@swage/model";
import type { Problem } from "../features/problems";
import type { Configuration } from "./configuration";

const NOT_ALLOWED =
  "these rules are code, so the editor runs them only if you allow it: start the server as `swage lsp --allow-rules`, or set swage.allowRules in VS Code";

/** The rules that build files name. Opening a folder must not run its code, so they are loaded only if `allowed`. */
export async function teamRules(
  configurations: readonly Configuration[],
  allowed: boolean,
): Promise<{ rules: Rule[]; problems: Problem[] }> {
  const rules: Rule[] = [];
  const problems: Problem[] = [];
  for (const { file, current, good = current } of configurations) {
    for (const { path } of good.rules) {
      const place = { file, ...current.rangeOf(path), id: "BuildFile" };
      if (!allowed) problems.push({ ...place, severity: "NOTE", message: NOT_ALLOWED });
    }
  }
  return { rules, problems };
}
