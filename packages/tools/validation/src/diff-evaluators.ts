import type { Rule, RuleContext } from "@swage/model";
import type { Selector } from "@swage/selector";
import { readSelector } from "./linters/selectors";
import { readEntries } from "./metadata";

/** A rule of a team's own for `swage diff`, from the metadata `diffEvaluators`. */
export interface DiffEvaluator {
  readonly id: string;
  readonly message: string;
  readonly severity: "NOTE" | "WARNING" | "DANGER" | "ERROR";
  readonly appliesTo: "AddedShapes" | "RemovedShapes";
  readonly filter: Selector;
  readonly selector: Selector;
  readonly emitCondition: "ForEachMatch" | "IfAnyMatch" | "IfAllMatch";
}

/** Reports each entry that is badly formed, and gives the others. */
export function readDiffEvaluators(context: Pick<RuleContext, "model" | "error">): DiffEvaluator[] {
  return readEntries(context, "diffEvaluators", (entry) => {
    const choice = <const Choice extends string>(key: string, choices: readonly Choice[]): Choice =>
      entry.oneOf(key, choices) ?? entry.fail(key, `is missing: give one of ${choices.join(", ")}`);
    const evaluator: DiffEvaluator = {
      id: entry.requiredText("id") || entry.fail("id", "is empty"),
      message: entry.requiredText("message"),
      severity: choice("severity", ["NOTE", "WARNING", "DANGER", "ERROR"]),
      appliesTo: choice("appliesTo", ["AddedShapes", "RemovedShapes"]),
      filter: readSelector(entry, "filter", "*"),
      selector: readSelector(entry, "selector"),
      emitCondition: choice("emitCondition", ["ForEachMatch", "IfAnyMatch", "IfAllMatch"]),
    };
    const unknown = Object.keys(entry.value ?? {}).find((key) => !Object.hasOwn(evaluator, key));
    return unknown === undefined
      ? evaluator
      : entry.fail(unknown, `is unknown: the keys are ${Object.keys(evaluator).join(", ")}`);
  });
}

export const diffEvaluators: Rule = { id: "DiffEvaluators", check: readDiffEvaluators };
