import { readDiffEvaluators } from "@swage/validation";
import type { DiffRule } from "../rule";

/** The rules in the new model's `diffEvaluators` metadata. One that is badly formed is an error, never passed over. */
export const diffEvaluators: DiffRule = {
  id: "DiffEvaluators",
  check(context) {
    for (const { id, message, severity, appliesTo, filter, selector, emitCondition } of readDiffEvaluators(context)) {
      const [model, shapes] =
        appliesTo === "AddedShapes" ? [context.model, context.added] : [context.oldModel, context.removed];
      const candidates = shapes.filter(filter.matcher(model));
      const matches = candidates.filter(selector.matcher(model));
      if (emitCondition === "ForEachMatch") {
        for (const shape of matches) context.report(severity, shape, message, { id });
      } else if (matches.length > 0 && (emitCondition === "IfAnyMatch" || matches.length === candidates.length)) {
        context.report(severity, undefined, message, { id });
      }
    }
  },
};
