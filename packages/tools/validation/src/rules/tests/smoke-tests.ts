import { type NodeValue, type Rule, ValueChecker } from "@swage/model";
import { CaseReporter, reportSharedIds, type VendorParams } from "./cases";

const id = "SmokeTestCase";
const trait = "smithy.test#smokeTests";

export const smokeTestCase: Rule = {
  id,
  check(context) {
    const checker = new ValueChecker(context.index, { allowNulls: true, epochSeconds: true });
    type Case = VendorParams & { id: string; params?: NodeValue };
    for (const [operation, cases] of context.index.uses<"operation", Case[]>("operation", trait)) {
      for (const [at, { id: name, params = {}, vendorParams, vendorParamsShape }] of cases.entries()) {
        const reporter = new CaseReporter(context, checker, operation, { id, trait, at, name });
        reporter.value(params, operation.input, "params");
        if (vendorParams && vendorParamsShape) reporter.value(vendorParams, vendorParamsShape, "vendorParams");
        else if (vendorParams || vendorParamsShape)
          reporter.report("WARNING", "should have both vendorParams and a vendorParamsShape, or neither");
      }
    }
  },
};

/** An id is unique within a service, or else within an operation that is in none. */
export const uniqueSmokeTestCaseId: Rule = {
  id: "UniqueSmokeTestCaseId",
  check(context) {
    const { index } = context;
    const unbound = new Set(index.withTrait(trait));
    if (unbound.size === 0) return;
    for (const service of index.ofType("service")) {
      reportSharedIds(index.operationsOf(service), trait, context);
      for (const operation of index.operationsOf(service)) unbound.delete(operation);
    }
    for (const operation of unbound) reportSharedIds([operation], trait, context);
  },
};
