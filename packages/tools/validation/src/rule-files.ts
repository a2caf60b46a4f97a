import { isIdentifier, ModelError, type Rule } from "@swage/model";
import { importFile } from "#platform";

/**
 * Runs files in TypeScript or JavaScript, each of whose default export is a rule or an array of rules. Rejects with a
 * `ModelError` that names the file where one fails or exports anything else.
 */
export async function loadRules(files: readonly string[]): Promise<Rule[]> {
  const rules: Rule[] = [];
  for (const file of new Set(files)) {
    try {
      rules.push(...[await importFile(file)].flat().map(expectRule));
    } catch (error) {
      const reason = `${(error as Error | undefined)?.message ?? error}`.replace(/\s*\n\s*/g, " ");
      const location = { file, line: 0, column: 0 };
      throw new ModelError([{ severity: "error", message: `cannot load its rules: ${reason}`, location }]);
    }
  }
  return rules;
}

function expectRule(value: unknown): Rule {
  const { id, check } = (value ?? {}) as Partial<Rule>;
  if (typeof id !== "string" || typeof check !== "function") {
    throw new TypeError("the default export must be a rule, { id, check }, or an array of rules");
  }
  if (!id.split(".").every(isIdentifier))
    throw new TypeError(`${JSON.stringify(id)} is not an event id, such as Team.NeedsAuth`);
  return value as Rule;
}
