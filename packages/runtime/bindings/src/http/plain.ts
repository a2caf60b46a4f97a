import { isEventStream, membersOf, type OperationSchema, type ServiceSchema } from "@swage/schema";

/**
 * Whether it has no host prefix, HTTP version or constant headers of its own, no payload but received events, and no
 * header members. Only restJson1 heeds those.
 */
export function isPlain(
  protocol: { readonly id: string },
  service: ServiceSchema,
  operation: OperationSchema,
): boolean {
  const { traits, input, output, errors } = operation;
  const bindsHeaders = protocol.id.includes("rest");
  return (
    !(service.traits.httpVersions ?? traits.endpoint ?? traits.httpConstantRequestHeaders) &&
    [input, output, ...errors, ...service.errors].every((schema) =>
      membersOf(schema).every(({ target, traits: { httpPayload, httpHeader, httpPrefixHeaders } }) =>
        isEventStream(target)
          ? schema !== input
          : !httpPayload && !(bindsHeaders && (httpHeader ?? httpPrefixHeaders) !== undefined),
      ),
    )
  );
}
