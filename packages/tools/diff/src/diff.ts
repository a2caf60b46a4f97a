import type { Model, ValidationEvent } from "@swage/model";
import { applySuppressions, SEVERITIES } from "@swage/validation";
import { findDifferences } from "./differences";
import { type DiffRule, runDiffRules } from "./rule";
import { DIFF_RULES, SECURITY_RULES } from "./rules/list";

export interface DiffOptions {
  /** Also warns where an operation no longer needs auth, or a value is no longer `@sensitive`. */
  readonly security?: boolean | undefined;
  /** Rules of your own, which run after the built-in ones. */
  readonly rules?: readonly DiffRule[] | undefined;
}

/** What changed between two models, the most severe first. The new model's suppressions apply. */
export function diffModels(oldModel: Model, newModel: Model, options: DiffOptions = {}): ValidationEvent[] {
  const rules = [...DIFF_RULES, ...(options.security ? SECURITY_RULES : []), ...(options.rules ?? [])];
  const events = runDiffRules(rules, oldModel, newModel, findDifferences(oldModel, newModel));
  return applySuppressions(newModel, events).sort(bySeverity);
}

function bySeverity(a: ValidationEvent, b: ValidationEvent): number {
  const [first, second] = [a.shapeId ?? "", b.shapeId ?? ""];
  return (
    SEVERITIES.indexOf(b.severity) - SEVERITIES.indexOf(a.severity) || (first < second ? -1 : Number(first > second))
  );
}
