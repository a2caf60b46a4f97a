import { ModelError, type Rule } from "@swage/model";
import { loadRules } from "@swage/validation";
import type { Problem } from "../features/problems";
import type { Configuration } from "./configuration";
import { statOf } from "./paths";

const NOT_ALLOWED =
  "these rules are code, so the editor runs them only if you allow it: start the server as `swage lsp --allow-rules`, or set swage.allowRules in VS Code";

/** The rules that build files name. Opening a folder must not run its code, so they are loaded only if `allowed`. */
export class TeamRules {
  /** The same array for as long as the rules are the same. */
  rules: readonly Rule[] = [];
  problems: readonly Problem[] = [];
  /** By file and time of change: its rules, or why there are none. */
  #loaded = new Map<string, Rule[] | string>();

  constructor(private readonly allowed: boolean) {}

  async load(configurations: readonly Configuration[]): Promise<void> {
    const loaded = new Map<string, Rule[] | string>();
    const problems: Problem[] = [];
    for (const { file, current, good = current } of configurations) {
      for (const { value, path } of good.rules) {
        const changed = statOf(value)?.mtimeMs;
        // A missing file is a problem of the build file already.
        if (changed === undefined) continue;
        const key = `${value} ${changed}`;
        const result = this.#loaded.get(key) ?? (this.allowed ? await attempt(value) : NOT_ALLOWED);
        loaded.set(key, result);
        if (typeof result !== "string") continue;
        problems.push({
          file,
          ...current.rangeOf(path),
          id: "BuildFile",
          severity: this.allowed ? "ERROR" : "NOTE",
          message: result,
        });
      }
    }
    if (`${[...loaded.keys()]}` !== `${[...this.#loaded.keys()]}`) {
      this.rules = [...loaded.values()].flatMap((result) => (typeof result === "string" ? [] : result));
    }
    this.#loaded = loaded;
    this.problems = problems;
  }
}

function attempt(file: string): Promise<Rule[] | string> {
  return loadRules([file]).catch((error) => {
    if (!(error instanceof ModelError)) throw error;
    return error.message;
  });
}
