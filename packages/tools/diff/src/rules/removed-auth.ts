import { type Model, type OperationShape, operationsOf, type ServiceShape } from "@swage/model";
import { authSchemes, keptServices } from "../auth";
import type { DiffRule } from "../rule";

function needsAuth(model: Model, service: ServiceShape, operation: OperationShape): boolean {
  return !operation.traits.has("smithy.api#optionalAuth") && authSchemes(model, service, operation).length > 0;
}

export const removedAuth: DiffRule = {
  id: "RemovedAuth",
  check(context) {
    const { oldModel, model, warning } = context;
    for (const [before, after] of keptServices(context)) {
      const guarded = operationsOf(oldModel, before).filter((operation) => needsAuth(oldModel, before, operation));
      const ids = new Set(guarded.map(({ id }) => id));
      for (const operation of operationsOf(model, after)) {
        if (!ids.has(operation.id) || needsAuth(model, after, operation)) continue;
        warning(operation, `the operation needed auth in ${after.id}, and can now be called without`);
      }
    }
  },
};
