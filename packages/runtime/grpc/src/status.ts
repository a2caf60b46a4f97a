import type { HeaderBag } from "@smithy/types";
import { unlessMalformed } from "@swage/bindings";
import { decodeBase64, encodeBase64, lazy } from "@swage/codec";
import { protobufCodec } from "@swage/codec-protobuf";
import { type AggregateSchema, membersOf, type Schema, s, traitOf } from "@swage/schema";

/** By their numbers. */
export const STATUS_NAMES = [
  "OK",
  "CANCELLED",
  "UNKNOWN",
  "INVALID_ARGUMENT",
  "DEADLINE_EXCEEDED",
  "NOT_FOUND",
  "ALREADY_EXISTS",
  "PERMISSION_DENIED",
  "RESOURCE_EXHAUSTED",
  "FAILED_PRECONDITION",
  "ABORTED",
  "OUT_OF_RANGE",
  "UNIMPLEMENTED",
  "INTERNAL",
  "UNAVAILABLE",
  "DATA_LOSS",
  "UNAUTHENTICATED",
] as const;

export type StatusName = (typeof STATUS_NAMES)[number];

/** A google.rpc.Status. */
export interface Status {
  readonly code: number;
  readonly message: string;
  readonly details: readonly { readonly typeUrl: string; readonly value: Uint8Array }[];
}

/** Peers refuse large trailers, and the caller would lose the status with them. */
const MAX_MESSAGE_CHARS = 8000;
const MAX_DETAILS_BYTES = 36_000;

const statusSchema = /* @__PURE__ */ lazy((): Schema => {
  const detail = s.structure("google.protobuf#Any", { typeUrl: s.string(), value: s.blob() });
  const details = s.list("google.rpc#Details", detail);
  return s.structure("google.rpc#Status", { code: s.integer(), message: s.string(), details });
});

export const codeOf = (name: StatusName): number => STATUS_NAMES.indexOf(name);

/** The name of a shape's message or service in protobuf. */
export const fullNameOf = ({ id }: { readonly id: string }): string => id.replace("#", ".");

/** The code that an error's `grpcError` trait gives. No error can be sent as OK. */
export function declaredCode({ traits: { grpcError } }: AggregateSchema): number | undefined {
  if (!grpcError) return undefined;
  const code = typeof grpcError.code === "number" ? grpcError.code : codeOf(grpcError.code as StatusName);
  return code > 0 ? code : codeOf("UNKNOWN");
}

/** The member that is the status's message, unless that would show something sensitive. */
export function messageMemberOf(error: AggregateSchema): string | undefined {
  const member = membersOf(error).find(({ traits }) => traits.grpcErrorMessage);
  return member && !error.traits.sensitive && !traitOf(member, "sensitive") ? member.name : undefined;
}

/** All but printable ASCII is escaped, and so are `%` and the spaces that HTTP would trim. */
function percentEncode(text: string): string {
  const encoded = text.replace(/[^ -$&-~]+|^ | $/g, encodeURIComponent);
  if (encoded.length <= MAX_MESSAGE_CHARS) return encoded;
  // The cut is made before an escape that starts a character.
  return `${encoded.slice(0, MAX_MESSAGE_CHARS).replace(/(%[C-F].(%[89AB].)*)?(%.?)?$/, "")}...`;
}

/** A bad escape is kept as it came, as the specification asks. */
function percentDecode(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

/** A binary header's value: base64 without padding. */
export const binaryValue = (bytes: Uint8Array): string => encodeBase64(bytes).replace(/=+$/, "");

export function writeStatus(status: Status): HeaderBag {
  const message = status.message.replace(/\p{Surrogate}/gu, "\ufffd");
  const trailers: HeaderBag = { "grpc-status": `${status.code}`, "grpc-message": percentEncode(message) };
  const details = status.details.length > 0 && protobufCodec().encode(statusSchema(), { ...status, message });
  if (details && details.length <= MAX_DETAILS_BYTES) trailers["grpc-status-details-bin"] = binaryValue(details);
  return trailers;
}

/** Details that cannot be read, or that are of another code, are left out: the status still stands. */
export function readStatus(trailers: HeaderBag): Status {
  const { "grpc-status": stated, "grpc-message": message = "", "grpc-status-details-bin": packed } = trailers;
  const code = /^\d{1,10}$/.test(stated) ? Number(stated) : codeOf("UNKNOWN");
  const rich = packed && unlessMalformed(() => protobufCodec().decode(statusSchema(), decodeBase64(packed)) as Status);
  if (!rich || (rich.code !== code && rich.code !== 0)) return { code, message: percentDecode(message), details: [] };
  return { code, message: percentDecode(message) || rich.message, details: rich.details };
}
