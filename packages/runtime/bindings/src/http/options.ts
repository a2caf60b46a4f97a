import type { Fields } from "@swage/codec";
import type { AggregateSchema } from "@swage/schema";
import type { Context, Envelope } from "../description";

/** How a protocol with HTTP bindings differs from the others. */
export interface RestOptions {
  /** Whether a structure payload that is left out is sent as an empty one. */
  readonly sendsEmptyPayload?: boolean;
  /** Whether string and blob payloads go through the codec too. */
  readonly encodesAllPayloads?: boolean;
  /** Replaces the URI pattern of the http trait. */
  readonly uri?: string | undefined;
  /** Reads an error's members from a body that wraps them. */
  decodeError?(schema: AggregateSchema, body: Uint8Array, envelope: Envelope, context: Context): Fields;
}
