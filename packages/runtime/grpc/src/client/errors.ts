import { collectErrorBody, excerptOf, hide, metadataOf, ServiceError } from "@swage/bindings";
import { type Codec, type Fields, SerdeError } from "@swage/codec";
import { type AggregateSchema, holdsSensitive, membersOf, type OperationSchema } from "@swage/schema";
import type { HttpResponse } from "@swage/transport";
import type { SizeLimit } from "../frames";
import {
  codeOf,
  declaredCode,
  fullNameOf,
  messageMemberOf,
  STATUS_NAMES,
  type Status,
  type StatusName,
} from "../status";

const SERVERS_FAULT = /^(UNKNOWN|DEADLINE_EXCEEDED|UNIMPLEMENTED|INTERNAL|UNAVAILABLE|DATA_LOSS)$/;

/** What gRPC makes of an answer from something that does not speak it, such as a proxy. */
const BY_HTTP_STATUS: Readonly<Record<number, StatusName>> = {
  400: "INTERNAL",
  401: "UNAUTHENTICATED",
  403: "PERMISSION_DENIED",
  404: "UNIMPLEMENTED",
  429: "UNAVAILABLE",
  502: "UNAVAILABLE",
  503: "UNAVAILABLE",
  504: "UNAVAILABLE",
};

function unmodelled(status: Status, response: HttpResponse, cause?: unknown): ServiceError {
  const name = STATUS_NAMES[status.code] ?? "UNKNOWN";
  return new ServiceError({
    name,
    code: name,
    message: status.message || `gRPC status ${status.code}`,
    data: { ...status },
    $fault: SERVERS_FAULT.test(name) ? "server" : "client",
    $metadata: metadataOf(response),
    $response: response,
    ...(cause !== undefined && { cause }),
  });
}

/** Throws for a response that is not gRPC at all. */
export async function throwForeign(response: HttpResponse, limit: SizeLimit): Promise<never> {
  const body = await collectErrorBody(response, limit.bytes, limit.error);
  response.body = body;
  const message = [`HTTP ${response.statusCode}, and no gRPC`, excerptOf(body)].filter(Boolean).join(": ");
  throw unmodelled({ code: codeOf(BY_HTTP_STATUS[response.statusCode] ?? "UNKNOWN"), message, details: [] }, response);
}

function mayRunTwice({ traits, input }: OperationSchema): boolean {
  return !!traits.readonly || !!traits.idempotent || membersOf(input).some((member) => member.traits.idempotencyToken);
}

/** Plans how a status becomes a `ServiceError`: by its details, or where it has none, by its code. */
export function errorMaker(
  operation: OperationSchema,
  errors: readonly AggregateSchema[],
  codec: Codec,
): (status: Status, response: HttpResponse) => ServiceError {
  const byName = new Map(errors.map((error) => [fullNameOf(error), error]));
  const sensitive = errors.some((error) => holdsSensitive(error));

  /** A bare status says too little for an error that requires more than its message. */
  function byCode({ code }: Status): AggregateSchema | undefined {
    const [only, ...others] = [...byName.values()].filter((error) => declaredCode(error) === code);
    const fits = only && membersOf(only).every(({ traits }) => !traits.required || traits.grpcErrorMessage);
    return fits && others.length === 0 ? only : undefined;
  }

  function modelled(status: Status, response: HttpResponse): ServiceError | undefined {
    const named = status.details.map(({ typeUrl }) => byName.get(typeUrl.slice(typeUrl.lastIndexOf("/") + 1)));
    const index = named.findIndex(Boolean);
    const schema = status.details.length > 0 ? named[index] : byCode(status);
    if (!schema) return undefined;
    const data = codec.decode(schema, status.details[index]?.value ?? new Uint8Array()) as Fields;
    const member = messageMemberOf(schema);
    // The trait's message stands in for an empty member, and is not its value.
    if (member && status.message !== schema.traits.grpcError?.message) data[member] ||= status.message;
    const message = (index < 0 || !holdsSensitive(schema) || member) && status.message;
    const facts = { code: STATUS_NAMES[status.code], $metadata: metadataOf(response), $response: response };
    return new ServiceError({ ...facts, schema, data, message: message || undefined });
  }

  return (status, response) => {
    let cause: unknown;
    try {
      const error = modelled(status, response);
      if (error) return error;
    } catch (unreadable) {
      if (!(unreadable instanceof SerdeError)) throw unreadable;
      cause = unreadable;
    }
    const error = unmodelled(status, response, cause);
    if (sensitive) hide(error, "data", error.data);
    // UNAVAILABLE does not say that the call has not run.
    return error.name === "UNAVAILABLE" && mayRunTwice(operation) ? Object.assign(error, { $retryable: {} }) : error;
  };
}
