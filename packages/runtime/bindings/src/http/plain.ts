import { holdsSensitive, isEventStream, membersOf, type OperationSchema, type ServiceSchema } from "@swage/schema";

/**
 * Whether it has no host prefix, HTTP version, constant headers of its own, payload, event stream or sensitive value.
 * restJson1 may receive events, and may have no header members, which the other protocols ignore.
 */
export function isPlain(
  protocol: { readonly id: string },
  service: ServiceSchema,
  operation: OperationSchema,
): boolean {
  const { traits, input, output, errors } = operation;
  const isRest = protocol.id.includes("rest");
  return (
    !(service.traits.httpVersions ?? traits.endpoint ?? traits.httpConstantRequestHeaders) &&
    [input, output, ...errors, ...service.errors].every(
      (schema) =>
        !holdsSensitive(schema) &&
        membersOf(schema).every(({ target, traits }) =>
          isEventStream(target)
            ? isRest && schema !== input
            : !traits.httpPayload && !(isRest && (traits.httpHeader ?? traits.httpPrefixHeaders) !== undefined),
        ),
    )
  );
}
