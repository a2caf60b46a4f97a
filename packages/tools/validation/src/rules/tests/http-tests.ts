import { type NodeValue, type Rule, type Shape, traitValue, ValueChecker } from "@swage/model";
import { type Body, CaseReporter, reportSharedIds, type VendorParams } from "./cases";

interface MessageCase extends Body, VendorParams {
  readonly id: string;
  readonly params?: NodeValue;
}

const REQUESTS = "smithy.test#httpRequestTests";
const RESPONSES = "smithy.test#httpResponseTests";
const MALFORMED = "smithy.test#httpMalformedRequestTests";

/** `subjectOf` gives the shape of a case's params, or undefined for a shape that the rule is not about. */
function messageTests(id: string, trait: string, subjectOf: (shape: Shape) => string | undefined): Rule {
  return {
    id,
    check(context) {
      const checker = new ValueChecker(context.index, { allowNulls: true, epochSeconds: true });
      for (const shape of context.index.withTrait(trait) as readonly Shape[]) {
        const subject = subjectOf(shape);
        for (const [at, test] of (traitValue<MessageCase[]>(shape, trait) ?? []).entries()) {
          const reporter = new CaseReporter(context, checker, shape, { id, trait, at, name: test.id });
          const { params = {}, vendorParams = {}, vendorParamsShape } = test;
          reporter.body(test);
          if (subject === undefined) continue;
          reporter.value(params, subject, "params");
          if (Object.keys(vendorParams).length > 0) reporter.value(vendorParams, vendorParamsShape, "vendorParams");
          else if (vendorParamsShape)
            reporter.report("WARNING", "has a vendorParamsShape, but no vendorParams", ["vendorParamsShape"]);
        }
      }
    },
  };
}

export const httpRequestTestsInput: Rule = /* @__PURE__ */ messageTests("HttpRequestTestsInput", REQUESTS, (shape) =>
  shape.type === "operation" ? shape.input : undefined,
);

export const httpResponseTestsOutput: Rule = /* @__PURE__ */ messageTests(
  "HttpResponseTestsOutput",
  RESPONSES,
  (shape) => (shape.type === "operation" ? shape.output : undefined),
);

export const httpResponseTestsError: Rule = /* @__PURE__ */ messageTests(
  "HttpResponseTestsError",
  RESPONSES,
  (shape) => (shape.type === "structure" ? shape.id : undefined),
);

export const httpMalformedRequestTests: Rule = {
  id: "HttpMalformedRequestTests",
  check({ index, error }) {
    type Case = { id: string; testParameters?: Record<string, unknown[]> };
    for (const [operation, cases] of index.uses<"operation", Case[]>("operation", MALFORMED)) {
      for (const [at, { id, testParameters = {} }] of cases.entries()) {
        if (new Set(Object.values(testParameters).map(({ length }) => length)).size < 2) continue;
        error(operation, `the lists of testParameters in the case ${id} must be of one length`, {
          trait: MALFORMED,
          path: [at, "testParameters"],
        });
      }
    }
  },
};

export const uniqueProtocolTestCaseId: Rule = {
  id: "UniqueProtocolTestCaseId",
  check(context) {
    for (const trait of [REQUESTS, RESPONSES, MALFORMED, "smithy.test#eventStreamTests"]) {
      reportSharedIds(context.index.withTrait(trait), trait, context);
    }
  },
};
