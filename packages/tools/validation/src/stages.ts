import { type Finding, type Model, type Origin, type Rule, runRule, type ValidationEvent } from "@swage/model";
import { RULES } from "./rules/list";
import { readSuppressions } from "./suppressions";
import { readValidators } from "./validators";

export interface RuleOptions {
  /** Rules of your own, which run with the last stage of the built-in ones. */
  readonly rules?: readonly Rule[] | undefined;
  /** Makes every trait with no definition a warning. Without it, only those that cannot be a slip of the pen are. */
  readonly allowUnknownTraits?: boolean | undefined;
}

/** Runs the rules in stages, and stops after one that finds an ERROR, since later rules build on what it checks. */
export function runStages(
  model: Model,
  origin: Origin | undefined,
  loaded: readonly Finding[],
  options: RuleOptions,
): ValidationEvent[] {
  const run = (rule: Rule): Finding[] => runGuarded(rule, model, origin);
  let settle = (event: ValidationEvent): ValidationEvent => event;
  let linters: Rule[] = [];
  const misconfigured = run({
    id: "Model",
    check(context) {
      settle = readSuppressions(context);
      linters = readValidators(context);
    },
  });
  const builtIn = (wanted: Rule["stage"]): Finding[] => RULES.filter(({ stage }) => stage === wanted).flatMap(run);
  const stages = [
    () => [...loaded, ...builtIn("syntax")].map((event) => (options.allowUnknownTraits ? allowing(event) : event)),
    () => [...misconfigured, ...builtIn("references")],
    () => builtIn("traits"),
    () => [...builtIn(undefined), ...[...linters, ...(options.rules ?? [])].flatMap(run)],
  ];
  const events: ValidationEvent[] = [];
  for (const stage of stages) {
    for (const { onLoad: _, ...event } of stage()) {
      if (event.severity === "ERROR" || !event.shapeId?.startsWith("smithy.api#")) events.push(settle(event));
    }
    if (events.some(({ severity }) => severity === "ERROR")) break;
  }
  return events;
}

function allowing(event: Finding): Finding {
  return event.id === "Model.UnresolvedTrait" ? { ...event, severity: "WARNING" } : event;
}

/** A rule that fails has not cleared the model, so that is an error too. */
function runGuarded(rule: Rule, model: Model, origin: Origin | undefined): Finding[] {
  try {
    return runRule(rule, model, origin);
  } catch (error) {
    const message = `the rule ${rule.id} failed: ${(error as Error | undefined)?.message ?? error}`;
    return [{ severity: "ERROR", id: rule.id, message }];
  }
}
