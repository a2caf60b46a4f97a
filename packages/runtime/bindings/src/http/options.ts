import type { HeaderBag } from "@smithy/types";
import type { Fields, Limits } from "@swage/codec";
import type { AggregateSchema, Member } from "@swage/schema";
import type { HttpResponse } from "@swage/transport";
import type { Context, Envelope } from "../description";
import type { Bindings } from "./bindings";
import type { Payload } from "./payload";

export interface BodyWriter {
  readonly contentType: string;
  /** Undefined for no body. */
  write(input: Fields): unknown;
}

/** Plans the members that are headers or a whole body. They are passed in, so that a bundle can do without them. */
export interface RawBindings {
  headersWriter(bindings: Bindings, limits: Limits): (input: Fields, headers: HeaderBag) => void;
  headersReader(bindings: Bindings, limits: Limits, lenient?: boolean): (headers: HeaderBag, output: Fields) => void;
  payloadWriter(member: Member, context: Context, options: RestOptions): BodyWriter;
  payloadOf(member: Member, context: Context, encodeAll?: boolean): Payload;
  streamedBlob(response: HttpResponse): unknown;
}

/** How a protocol with HTTP bindings differs from the others. */
export interface RestOptions {
  /** Undefined only for operations that are plain. */
  readonly raw: RawBindings | undefined;
  /** Whether a structure payload that is left out is sent as an empty one. */
  readonly sendsEmptyPayload?: boolean;
  /** Whether string and blob payloads go through the codec too. */
  readonly encodesAllPayloads?: boolean;
  /** Replaces the URI pattern of the http trait. */
  readonly uri?: string | undefined;
  /** Reads an error's members from a body that wraps them. */
  decodeError?(schema: AggregateSchema, body: Uint8Array, envelope: Envelope, context: Context): Fields;
}
