import type { HeaderBag } from "@smithy/types";
import { isBytes } from "@swage/codec";
import type { HttpResponse } from "@swage/transport";
import { binaryValue } from "./status";

/** By lower-case name. The value of a name that ends in `-bin` is base64. */
export interface GrpcMetadata {
  readonly headers: Readonly<HeaderBag>;
  /** Of a stream, they are there when it has ended. */
  readonly trailers: Readonly<HeaderBag>;
}

/** The part of a handler's context that is needed. */
export interface GrpcContext {
  readonly request: object;
}

/** What a handler has set, kept on its request. */
export interface Outgoing {
  readonly headers: HeaderBag;
  readonly trailers: HeaderBag;
}

/** Under this, an output keeps its response, and a request its `Outgoing`. */
export const METADATA: unique symbol = /* @__PURE__ */ Symbol.for("swage.grpcMetadata");

const RESERVED = /^(grpc-|content-)|^(te|connection|keep-alive|proxy-connection|transfer-encoding|upgrade|__proto__)$/;

/** The metadata that came with the output of a gRPC call, or with its error. Both parts are empty for anything else. */
export function grpcMetadataOf(outputOrError: unknown): GrpcMetadata {
  const holder = outputOrError as { [METADATA]?: HttpResponse; $response?: HttpResponse } | undefined;
  const { headers = {}, trailers = {} } = holder?.[METADATA] ?? holder?.$response ?? {};
  return { headers, trailers };
}

export function outgoingOf(request: object): Outgoing {
  const holder = request as { [METADATA]?: Outgoing };
  holder[METADATA] ??= { headers: {}, trailers: {} };
  return holder[METADATA];
}

/** The server freezes a part when it sends it. */
function set(part: HeaderBag, given: string, value: string | Uint8Array): void {
  const name = given.toLowerCase();
  if (!/^[\w.-]+$/.test(name) || RESERVED.test(name))
    throw new TypeError(`${JSON.stringify(given)} cannot name metadata`);
  const isBinary = name.endsWith("-bin");
  if (isBinary ? !isBytes(value) : typeof value !== "string" || /[^ -~]|^ | $/.test(value)) {
    throw new TypeError(
      `The metadata ${name} must be ${isBinary ? "bytes" : "printable ASCII, with no space at an end"}`,
    );
  }
  if (Object.isFrozen(part)) throw new TypeError(`It is too late to set the metadata ${name}`);
  part[name] = isBytes(value) ? binaryValue(value) : value;
}

/** Adds metadata to the start of a gRPC reply, until the handler returns. It does nothing in another protocol. */
export function setGrpcHeader(context: GrpcContext, name: string, value: string | Uint8Array): void {
  set(outgoingOf(context.request).headers, name, value);
}

/** Adds metadata to the end of a gRPC reply, beside its status. It does nothing in another protocol. */
export function setGrpcTrailer(context: GrpcContext, name: string, value: string | Uint8Array): void {
  set(outgoingOf(context.request).trailers, name, value);
}
