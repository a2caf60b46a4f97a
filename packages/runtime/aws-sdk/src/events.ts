import type { Message as SdkMessage } from "@smithy/types";
import type { MessageStream } from "@swage/bindings";
import { atRoot, type Fields } from "@swage/codec";
import { decodeMessage } from "@swage/event-stream";
import type { Schema } from "@swage/schema";
import type { ProtocolSettings, SdkContext } from "./dialect";
import { eventExceptionOf } from "./errors/exceptions";
import { lenientWalker } from "./values/input";
import { outputWalker } from "./values/output";

/** Events to send, in Swage's types. A stream cannot be tried twice, so each is converted up front. */
export async function* lenientEvents(events: AsyncIterable<unknown>, stream: Schema): AsyncIterable<unknown> {
  const convert = lenientWalker(stream);
  for await (const event of events) {
    let converted: unknown;
    try {
      converted = convert?.(event, 0) ?? event;
    } catch (error) {
      throw atRoot(error, stream);
    }
    yield converted;
  }
}

function toSdkMessage(frame: Uint8Array): SdkMessage {
  const message = decodeMessage(frame);
  for (const header of Object.values(message.headers)) {
    if (header.type !== "long") continue;
    // The SDK writes a long from the bytes of its Int64.
    const bytes = new Uint8Array(8);
    new DataView(bytes.buffer).setBigInt64(0, header.value);
    Object.assign(header, { value: { bytes } });
  }
  return message as SdkMessage;
}

/** The client's marshaller makes the kind of stream that its event signer takes, with the empty last chunk. */
export function eventsBody(frames: AsyncIterable<Uint8Array>, { eventStreamMarshaller }: SdkContext): unknown {
  return eventStreamMarshaller?.serialize(frames, toSdkMessage) ?? frames;
}

/**
 * Plans a received stream as the SDK gives it: with its exceptions, and without unknown events. It waits for the
 * first frame, so that a stream that opens with an exception fails the call, which can then be retried.
 */
export function eventsReader(
  stream: Schema,
  settings: ProtocolSettings,
): (events: MessageStream) => Promise<AsyncIterable<Fields>> {
  const convert = outputWalker(stream);
  const fail = (error: unknown): never => {
    throw eventExceptionOf(error, stream, settings);
  };
  return async (events) => {
    const first = await events.peek();
    if (first && first.headers[":message-type"]?.value !== "event") await events.next().catch(fail);
    const deliver = (result: IteratorResult<Fields>): IteratorResult<Fields> | Promise<IteratorResult<Fields>> => {
      if (result.done) return result;
      if (result.value.$unknown) return next();
      return convert ? { done: false, value: convert(result.value, 0) as Fields } : result;
    };
    const next = (): Promise<IteratorResult<Fields>> => events.next().then(deliver, fail);
    return { [Symbol.asyncIterator]: () => ({ next, return: () => events.return() }) };
  };
}
