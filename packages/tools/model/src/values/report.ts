import type { Holder } from "@swage/shapes";
import type { EventDetails, RuleContext } from "../rules/rule";
import { describeProblem, type ValueProblem } from "./problem";

/** Reports what is wrong with a value. `name` starts each message, and `details` has the id and the way to the value. */
export function reportProblems(
  { report }: RuleContext,
  shape: Holder | undefined,
  name: string,
  problems: readonly ValueProblem[],
  details: EventDetails & { readonly id: string },
): void {
  for (const problem of problems) {
    const { severity = "ERROR", subId, atKey } = problem;
    report(severity, shape, name + describeProblem(problem), {
      ...details,
      id: subId ? `${details.id}.${subId}` : details.id,
      path: [...(details.path ?? []), ...problem.path],
      atKey,
      onLoad: severity === "ERROR" ? details.onLoad : details.onLoad && "warning",
    });
  }
}
