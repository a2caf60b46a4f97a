import type { HeaderBag } from "@smithy/types";
import { type Failure, messageIn } from "@swage/bindings";
import { protobufCodec } from "@swage/codec-protobuf";
import { nameOf } from "@swage/schema";
import { codeOf, declaredCode, fullNameOf, messageMemberOf, type StatusName, writeStatus } from "../status";

const FRAMEWORK = "smithy.framework#";

/** For an error with no `grpcError` trait. Any other 4xx is INVALID_ARGUMENT, and any other 5xx is INTERNAL. */
const BY_HTTP_STATUS: Readonly<Record<number, StatusName>> = {
  401: "UNAUTHENTICATED",
  403: "PERMISSION_DENIED",
  404: "NOT_FOUND",
  405: "UNIMPLEMENTED",
  408: "DEADLINE_EXCEEDED",
  409: "ABORTED",
  412: "FAILED_PRECONDITION",
  413: "RESOURCE_EXHAUSTED",
  415: "UNIMPLEMENTED",
  416: "OUT_OF_RANGE",
  429: "RESOURCE_EXHAUSTED",
  499: "CANCELLED",
  501: "UNIMPLEMENTED",
  503: "UNAVAILABLE",
  504: "DEADLINE_EXCEEDED",
};

/** The server's own refusals for which gRPC has fixed another code. */
const BY_REFUSAL: Readonly<Record<string, StatusName>> = {
  [`${FRAMEWORK}SerializationException`]: "INTERNAL",
  [`${FRAMEWORK}UnknownOperationException`]: "UNIMPLEMENTED",
};

function codeFor({ schema, status }: Failure, isRefusal: boolean): number {
  // A RequestError may have the name of a status for its code.
  const named = isRefusal ? codeOf(BY_REFUSAL[schema.id] ?? nameOf(schema)) : -1;
  if (named > 0) return named;
  return declaredCode(schema) ?? codeOf(BY_HTTP_STATUS[status] ?? (status < 500 ? "INVALID_ARGUMENT" : "INTERNAL"));
}

/** The status that tells the caller of a failure. A modelled error is its one detail. */
export function trailersOf(failure: Failure): HeaderBag {
  const { schema, data } = failure;
  const isRefusal = schema.id.startsWith(FRAMEWORK) && nameOf(schema) !== "ValidationException";
  const member = messageMemberOf(schema);
  const stated = schema.traits.grpcError?.message;
  const message = member ? (data[member] as string) || stated : (stated ?? messageIn(data, schema) ?? nameOf(schema));
  const typeUrl = `type.googleapis.com/${fullNameOf(schema)}`;
  const details = isRefusal ? [] : [{ typeUrl, value: protobufCodec().encode(schema, data) }];
  return writeStatus({ code: codeFor(failure, isRefusal), message: message ?? "", details });
}
