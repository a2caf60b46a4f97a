import { type Model, type RuleContext, runRule, type ValidationEvent } from "@swage/model";
import type { Differences } from "./differences";

/** `model` is the new one. */
export interface DiffContext extends RuleContext, Differences {
  readonly oldModel: Model;
}

export interface DiffRule {
  /** The id of its events, unless one gives its own. */
  readonly id: string;
  check(context: DiffContext): void;
}

export function runDiffRules(
  rules: readonly DiffRule[],
  oldModel: Model,
  newModel: Model,
  differences: Differences,
): ValidationEvent[] {
  return rules.flatMap((rule) =>
    runRule({ id: rule.id, check: (context) => rule.check({ ...context, ...differences, oldModel }) }, newModel),
  );
}
