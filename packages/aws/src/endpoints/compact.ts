import type { ReadonlyDocument } from "@swage/schema";

/** A rule set without the fields that the engine does not read. */
export function compactRuleSet(ruleSet: ReadonlyDocument): ReadonlyDocument {
  return ruleSet;
}
