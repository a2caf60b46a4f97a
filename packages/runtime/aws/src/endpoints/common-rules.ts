import type { ReadonlyDocument } from "@swage/schema";
import { COMMON_BUILT_INS, credentialField, ENDPOINT } from "./built-ins";
import { COMMON_FUNCTIONS } from "./functions";
import type { RuleSet } from "./rule-set";

function usesOnlyCommon(node: unknown): boolean {
  if (typeof node !== "object" || node === null) return true;
  const { fn, builtIn, headers } = node as { fn?: unknown; builtIn?: unknown; headers?: unknown };
  const { logic, lookups } = COMMON_FUNCTIONS;
  if (typeof fn === "string" && !(fn in logic || fn in lookups)) return false;
  if (typeof builtIn === "string" && !(builtIn in COMMON_BUILT_INS || credentialField(builtIn))) return false;
  return !headers && Object.values(node).every(usesOnlyCommon);
}

/** Whether these rules take the user's endpoint, set no headers, and use only the common functions and built-ins. */
export function isCommon(rules: ReadonlyDocument | undefined): boolean {
  const parameters = Object.values((rules as Partial<RuleSet> | undefined)?.parameters ?? {});
  return parameters.some(({ builtIn }) => builtIn === ENDPOINT) && usesOnlyCommon(rules);
}
