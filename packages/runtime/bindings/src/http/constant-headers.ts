import { checkConstantHeaders, membersOf, type OperationSchema, type ServiceSchema } from "@swage/schema";

/** The values of constant headers, by lower-case name. */
export const valuesOfHeaders = (
  headers: ServiceSchema["traits"]["httpConstantRequestHeaders"] = {},
): [string, string][] => Object.entries(headers).map(([name, { value }]) => [name.toLowerCase(), value]);

/** The service's constant headers with the operation's over them, by lower-case name. Undefined if there are none. */
export function constantHeaders(
  service: ServiceSchema,
  operation: OperationSchema,
): Record<string, string> | undefined {
  const bound = membersOf(operation.input).map(({ name, traits }) => ({
    member: name,
    header: traits.httpHeader,
    prefix: traits.httpPrefixHeaders,
  }));
  const entries = [service, operation].flatMap(({ traits: { httpConstantRequestHeaders: headers = {} } }) => {
    // The loader has checked a model, but nothing has checked a schema that was written by hand.
    const errors = checkConstantHeaders(headers, bound).filter((problem) => problem.severity === "error");
    if (errors.length > 0) throw new TypeError(`${operation.id}: ${errors.map((error) => error.message).join("; ")}`);
    return valuesOfHeaders(headers);
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
