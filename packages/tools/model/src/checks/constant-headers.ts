import { type BoundHeader, checkConstantHeaders } from "@swage/schema";
import { asText, fieldOf, isObject, type OperationShape, type ServiceShape } from "@swage/shapes";
import { operationsOf } from "../model";
import { type CheckContext, membersOf } from "./context";
import { bindingOf } from "./http";

export function checkOperationHeaders(operation: OperationShape, context: CheckContext): void {
  check(operation, () => [operation], context);
}

export function checkServiceHeaders(service: ServiceShape, context: CheckContext): void {
  check(service, () => operationsOf(context, service), context);
}

/** Checks the constant headers of `owner`, alone and beside the inputs of the operations that send them. */
function check(
  owner: OperationShape | ServiceShape,
  senders: () => OperationShape[],
  { shapes, report }: CheckContext,
): void {
  const trait = owner.traits.get("swage.api#httpConstantRequestHeaders");
  if (!trait || !isObject(trait.value)) return;
  const headers = Object.entries(trait.value).flatMap(([name, header]) => {
    const value = asText(fieldOf(header, "value"));
    return value === undefined ? [] : [[name, { value }] as const];
  });
  const members = senders().flatMap(({ input }) => membersOf(shapes.get(input)));
  const bound = members.map((member): BoundHeader => {
    return {
      member: member.id,
      header: bindingOf(member, "httpHeader"),
      prefix: bindingOf(member, "httpPrefixHeaders"),
    };
  });
  for (const { severity, message } of checkConstantHeaders(Object.fromEntries(headers), bound)) {
    report.add(severity, trait.location, message);
  }
}
