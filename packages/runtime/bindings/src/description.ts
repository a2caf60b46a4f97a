import type { Codec, CodecOptions, Fields } from "@swage/codec";
import type { AggregateSchema, OperationSchema, ServiceSchema } from "@swage/schema";
import type { HttpRequest, HttpResponse } from "@swage/transport";
import type { Exchange, ProtocolSettings } from "./protocol";

/** All that sets one protocol apart from the others. `defineProtocol` makes the protocol from it. */
export interface Description {
  /** The shape id of the protocol's trait. */
  readonly id: string;
  /** Of bodies in the protocol's own format. */
  readonly contentType: string;
  codec(options: CodecOptions, service: ServiceSchema): Codec;
  /** Where the members of an operation go: `restMessages`, `rpcMessages`, or a style of its own. */
  messages(context: Context): Messages;
  /** Finds the error code, and whatever else can be known of an error without its schema. */
  envelope(response: HttpResponse, body: Uint8Array, context: Context): Envelope | Promise<Envelope>;
}

/** One operation in one protocol. */
export interface Context extends ProtocolSettings {
  readonly service: ServiceSchema;
  readonly operation: OperationSchema;
  readonly contentType: string;
  readonly codec: Codec;
  /** Whether `codec` refuses a value that lacks a required member. */
  readonly strict: boolean;
  /** Whether to take what services send against the rules, such as `False`. Set by clients only. */
  readonly lenient?: boolean;
  /** The same context with a strict codec. */
  strictTwin(): Context;
}

/** Reads a whole message. `body` is empty where there was none. */
export type MessageReader = (response: HttpResponse, body: Uint8Array) => Fields;

export interface Messages {
  readonly method: string;
  /** Whether a response with this status holds the output. By default, any 2xx does. */
  succeeds?(status: number): boolean;
  /** Fills in a request that has the endpoint's host, base path and query. */
  write(input: Fields, request: HttpRequest): void;
  readonly read: MessageReader;
  /** In place of `read`, where the output holds a stream and the body must be left unread. */
  readonly readStreaming?: Exchange["read"] | undefined;
  /** Plans the reading of an error's members. */
  errorReader(error: AggregateSchema, context: Context): ErrorReader;
}

export type ErrorReader = (response: HttpResponse, body: Uint8Array, envelope: Envelope) => Fields;

export interface Envelope {
  /** As on the wire, with any namespace or URI suffix. */
  readonly code: string | undefined;
  /** Whether `code` came from a body field called `code`, which a modelled error may have as a member. */
  readonly codeMayBeMember?: boolean;
  /** The body's fields. Undefined where it is not in the protocol's format. */
  readonly fields: Fields | undefined;
  /** In an XML body, the elements around the error's members. */
  readonly path?: readonly string[];
  /** In an XML body, the children of the root element. */
  readonly root?: Fields;
  readonly requestId?: string | undefined;
}
