import type { Fields } from "@swage/codec";
import {
  type AggregateSchema,
  type Behaviour,
  isEventStream,
  type Member,
  membersOf,
  type Schema,
} from "@swage/schema";
import type { HttpResponse } from "@swage/transport";
import type { Context } from "../description";

export const EVENT_STREAM_TYPE = "application/vnd.amazon.eventstream";

/** How protocols reach event streams: through the operation, so that clients without them bundle none of it. */
export interface EventSupport extends Behaviour<"extension"> {
  /** Plans a stream of events as a body, in which each chunk is one frame. */
  writer(stream: Member, context: Context): (events: unknown) => AsyncIterable<Uint8Array>;
  reader(stream: Member, context: Context): (response: HttpResponse) => AsyncIterable<Fields>;
  /** Plans a whole input, whose other members go first as an `initial-request` event. */
  rpcWriter(input: AggregateSchema, stream: Member, context: Context): (input: Fields) => AsyncIterable<Uint8Array>;
  /** Plans a whole output, whose other members come from an `initial-response` event. */
  rpcReader(stream: Member, context: Context): (response: HttpResponse) => Fields | Promise<Fields>;
}

export function eventStreamIn(schema: Schema): Member | undefined {
  return membersOf(schema).find((member) => isEventStream(member.target));
}

export function eventSupportOf({ operation }: Context): EventSupport {
  const support = operation.extensions.find((extension) => extension.name === "eventStreams");
  if (support) return support as EventSupport;
  throw new TypeError(`${operation.id} has an event stream: add eventStreams from "swage/protocols" to its extensions`);
}
