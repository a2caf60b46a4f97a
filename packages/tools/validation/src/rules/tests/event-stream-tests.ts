import { hasTrait, membersOf, type NodeValue, type Rule, type Shape, ValueChecker } from "@swage/model";
import { type Body, CaseReporter, type VendorParams } from "./cases";

interface Event extends Body, VendorParams {
  readonly type: "request" | "response";
  readonly params?: NodeValue;
}

type Initial = "initialRequest" | "initialResponse";
type Case = VendorParams & { readonly id: string; readonly events?: readonly Event[] } & {
  readonly [Key in Initial | `${Initial}Params`]?: NodeValue;
} & { readonly [Key in `${Initial}Shape`]?: string };

const id = "EventStreamTestsTrait";
const trait = "smithy.test#eventStreamTests";

export const eventStreamTestsTrait: Rule = {
  id,
  check(context) {
    const { index } = context;
    const checker = new ValueChecker(index, { allowNulls: true });
    for (const [operation, cases] of index.uses<"operation", Case[]>("operation", trait)) {
      for (const [at, test] of cases.entries()) {
        const reporter = new CaseReporter(context, checker, operation, { id, trait, at, name: test.id });
        const { events = [] } = test;
        let isEmpty = events.length === 0;
        for (const [key, message] of [
          ["initialRequest", operation.input],
          ["initialResponse", operation.output],
        ] as const) {
          const params = test[`${key}Params`];
          if (params !== undefined) reporter.value(params, message, `${key}Params`);
          reporter.value(test[key] ?? {}, test[`${key}Shape`], key);
          isEmpty &&= params === undefined && test[key] === undefined;
        }
        if (isEmpty) reporter.report("ERROR", "needs an event, an initial request or an initial response", [], `${at}`);
        reporter.value(test.vendorParams ?? {}, test.vendorParamsShape, "vendorParams");

        for (const [position, event] of events.entries()) {
          const path = ["events", position];
          reporter.body(event, ...path);
          reporter.value(event.vendorParams ?? {}, event.vendorParamsShape, ...path, "vendorParams");
          if (event.params === undefined) continue;
          const side = event.type === "request" ? "input" : "output";
          const stream = membersOf(index.get(operation[side])).find((member) => isEventStream(index.targetOf(member)));
          const subId = side === "output" ? `${at}.events.${position}` : undefined;
          if (stream) reporter.value(event.params, stream.target, ...path, "params");
          else reporter.report("ERROR", `has a ${event.type} event, but the ${side} has no event stream`, path, subId);
        }
      }
    }
  },
};

const isEventStream = (shape: Shape | undefined): boolean => shape?.type === "union" && hasTrait(shape, "streaming");
