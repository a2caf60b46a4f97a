import type { HeaderBag } from "@smithy/types";
import type { Context, MessageReader, Messages } from "@swage/bindings";
import { EVENT_STREAM_TYPE, eventStreamIn, eventSupportOf, isBlank } from "@swage/bindings";
import { type Fields, planCompletion } from "@swage/codec";
import { type AggregateSchema, isUnit, membersOf, viewOf } from "@swage/schema";
import { copyOf } from "@swage/transport";

export interface RpcOptions {
  readonly path: string;
  /** Those that name the operation or the protocol. */
  readonly headers: HeaderBag;
  /** Whether an operation with no input is sent with no body, in place of an empty structure. */
  readonly omitsUnitBody?: boolean;
}

/** The input as it is sent: its own defaults are left to the service. */
export function inputView({ operation: { input } }: Context): AggregateSchema {
  return input.traits.input ? input : viewOf(input, membersOf(input), { input: true });
}

/** Plans a structure that is a whole body. An empty body is a structure with no members. */
export function bodyReader(schema: AggregateSchema, context: Context): (body: Uint8Array) => Fields {
  const complete = planCompletion(schema, context.strict);
  return (body) => {
    if (!isBlank(body)) return context.codec.decode(schema, body) as Fields;
    const fields = {};
    complete?.(fields);
    return fields;
  };
}

function messageReader(schema: AggregateSchema, context: Context): MessageReader {
  const read = bodyReader(schema, context);
  return (_, body) => read(body);
}

interface BodyWriter {
  readonly headers: HeaderBag;
  write(input: Fields): unknown;
}

function documentWriter(context: Context): BodyWriter {
  const view = inputView(context);
  return { headers: { "content-type": context.contentType }, write: (input) => context.codec.encode(view, input) };
}

/** The writer of an input that is not sent as a document. */
function otherWriter(context: Context, { omitsUnitBody }: RpcOptions): BodyWriter | undefined {
  const view = inputView(context);
  const stream = eventStreamIn(view);
  if (stream) {
    const write = eventSupportOf(context).rpcWriter(view, stream, context);
    return { headers: { "content-type": EVENT_STREAM_TYPE }, write };
  }
  return omitsUnitBody && isUnit(context.operation.input) ? { headers: {}, write: () => undefined } : undefined;
}

/** `rpcMessages` without event streams. */
export function documentMessages(context: Context, options: RpcOptions, body = documentWriter(context)): Messages {
  const headers = {
    ...body.headers,
    ...options.headers,
    ...(context.service.traits.awsQueryCompatible && { "x-amzn-query-mode": "true" }),
  };
  return {
    method: "POST",
    write(input, request) {
      request.path += options.path;
      request.headers = copyOf(headers);
      request.body = body.write(input);
    },
    read: messageReader(context.operation.output, context),
    errorReader: messageReader,
  };
}

/** Messages that are one document in the body of a POST, or a stream of events. HTTP binding traits are ignored. */
export function rpcMessages(context: Context, options: RpcOptions): Messages {
  const stream = eventStreamIn(context.operation.output);
  return {
    ...documentMessages(context, options, otherWriter(context, options)),
    readStreaming: stream && eventSupportOf(context).rpcReader(stream, context),
  };
}
