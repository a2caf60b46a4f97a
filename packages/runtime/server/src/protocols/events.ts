import {
  type Context,
  eventReader,
  eventsReader,
  eventsWriter,
  eventWriter,
  type Failure,
  type MessageStream,
  messageIn,
} from "@swage/bindings";
import { type Fields, type Limits, SerdeError } from "@swage/codec";
import { encodeMessage, type Message, MessageDecoder, type MessageHeader } from "@swage/event-stream";
import { type AggregateSchema, type Member, membersOf, nameOf, viewOf } from "@swage/schema";
import type { HttpResponse } from "@swage/transport";
import { NO_BYTES } from "../request";
import { relay } from "../streams";

type Chunks = AsyncIterable<Uint8Array>;
type Frames = AsyncIterableIterator<Uint8Array>;

const text = (value: string): MessageHeader => ({ type: "string", value });

/** Takes frames out of SigV4's envelopes, if the first is in one. Any other stream is passed on as it came. */
async function* unwrapped(body: Chunks, limits: Limits): AsyncGenerator<Uint8Array> {
  const decoder = new MessageDecoder({ limits });
  const held: Uint8Array[] = [];
  let signed: boolean | undefined;
  for await (const chunk of body) {
    if (signed === undefined) held.push(chunk);
    if (signed === false) yield chunk;
    else decoder.push(chunk);
    while (signed !== false) {
      const message = decoder.next();
      if (!message) break;
      const isEnvelope = ":chunk-signature" in message.headers;
      signed ??= isEnvelope;
      if (signed && !isEnvelope) throw new SerdeError("a frame of a signed stream has no signature");
      yield* signed ? [message.body] : held;
      held.length = 0;
    }
  }
  if (signed !== false) decoder.end();
}

export function inputStream(stream: Member, context: Context): (body: Chunks) => MessageStream {
  const open = eventsReader(stream, context);
  return (body) => open({ headers: {}, body: unwrapped(body, context.limits) } as HttpResponse);
}

/** Plans the whole input of an RPC. It waits for a first frame only where the input has members besides the stream. */
export function rpcInputStream(stream: Member, context: Context): (body: Chunks) => Promise<Fields> {
  const { input } = context.operation;
  const open = inputStream(stream, context);
  const others = membersOf(input).filter((member) => member !== stream);
  const readInitial = eventReader(viewOf(input, others), context);
  return async (body) => {
    const events = open(body);
    const first = others.length > 0 ? await events.peek() : undefined;
    const isInitial = first?.headers[":event-type"]?.value === "initial-request";
    const fields = readInitial(isInitial ? (first as Message) : { headers: {}, body: NO_BYTES });
    return { ...fields, [stream.name]: withoutInitial(events) };
  };
}

/** The initial request is no event of the union, so it reads as an unknown one. */
function withoutInitial(events: MessageStream): AsyncIterableIterator<Fields> {
  let isFirst = true;
  const iterator: AsyncIterableIterator<Fields> = {
    [Symbol.asyncIterator]: () => iterator,
    async next() {
      const result = await events.next();
      const skips = isFirst && result.value?.$unknown?.[0] === "initial-request";
      isFirst = false;
      return skips ? events.next() : result;
    },
    return: () => events.return(),
  };
  return iterator;
}

/** Plans the last frame of a stream that fails: an exception if the stream has that error, and otherwise an error. */
function failureFrame({ target: union }: Member, context: Context): (failure: Failure) => Uint8Array {
  return ({ schema, data }) => {
    const member = membersOf(union).find(({ target }) => target.id === schema.id);
    if (member) {
      const headers = { ":message-type": text("exception"), ":exception-type": text(member.name) };
      return encodeMessage(eventWriter(schema, headers, context)(data));
    }
    const message = (messageIn(data, schema) ?? nameOf(schema)).slice(0, 4096).replace(/\p{Cs}/gu, "");
    const headers = {
      ":message-type": text("error"),
      ":error-code": text(nameOf(schema)),
      ":error-message": text(message),
    };
    return encodeMessage({ headers, body: NO_BYTES });
  };
}

export function outputStream(
  stream: Member,
  context: Context,
): (events: unknown, failureOf: (error: unknown) => Failure) => Frames {
  const write = eventsWriter(stream, context);
  const lastFrame = failureFrame(stream, context);
  return (events, failureOf) =>
    relay(write(events), {
      each: (frame) => frame,
      failed(error) {
        try {
          return lastFrame(failureOf(error));
        } catch (unwritable) {
          return lastFrame(failureOf(unwritable));
        }
      },
    });
}

/** Plans the whole output of an RPC. Some clients wait for an initial response even where it has no members. */
export function rpcOutputStream(
  stream: Member,
  context: Context,
): (output: Fields, failureOf: (error: unknown) => Failure) => Frames {
  const { output } = context.operation;
  const write = outputStream(stream, context);
  const others: AggregateSchema = viewOf(
    output,
    membersOf(output).filter((member) => member !== stream),
  );
  const writeInitial = eventWriter(
    others,
    { ":message-type": text("event"), ":event-type": text("initial-response") },
    context,
  );
  return (fields, failureOf) => {
    const initial = [encodeMessage(writeInitial(fields))];
    const frames = write(fields[stream.name], failureOf);
    const iterator: Frames = {
      [Symbol.asyncIterator]: () => iterator,
      next: async () => (initial.length > 0 ? { done: false, value: initial.pop() as Uint8Array } : frames.next()),
      return: async () => (await frames.return?.()) ?? { done: true, value: undefined },
    };
    return iterator;
  };
}
