import {
  bindingsOf,
  type Context,
  eventSupportOf,
  headReader,
  isSuccess,
  type Messages,
  messageReader,
  messageWriter,
  type RestOptions,
  rawBindings,
  uriWriter,
} from "@swage/bindings";
import { atRoot, type Fields } from "@swage/codec";
import { type AggregateSchema, isEventStream } from "@swage/schema";
import type { HttpRequest } from "@swage/transport";

function streamingReader(context: Context, options: RestOptions): Messages["readStreaming"] {
  const { output } = context.operation;
  const bindings = bindingsOf(output, "response");
  const [member] = bindings.payload;
  if (!member?.target.traits.streaming) return undefined;
  const events = isEventStream(member.target) ? eventSupportOf(context).reader(member, context) : undefined;
  // The official cases refuse an initial response that lacks a required member.
  const finish = headReader(output, bindings, events ? context.strictTwin() : context, options);
  return (response) => {
    try {
      const fields = finish(response, {});
      fields[member.name] = (events ?? options.raw?.streamedBlob)?.(response);
      return fields;
    } catch (error) {
      throw atRoot(error, output);
    }
  };
}

/** Messages laid out by the HTTP binding traits. */
export function restMessages(context: Context, options?: Omit<RestOptions, "raw">): Messages {
  return boundMessages(context, { ...options, raw: rawBindings });
}

export function boundMessages(context: Context, options: RestOptions): Messages {
  const { operation, limits } = context;
  if (!operation.traits.http)
    throw new TypeError(`${operation.id} needs the http trait for a protocol with HTTP bindings`);
  const { method, uri, code } = operation.traits.http;
  const bindings = bindingsOf(operation.input, "request");
  const writeUri = uriWriter(options.uri ?? uri, bindings, limits);
  const writeMessage = messageWriter(operation.input, bindings, context, options, method);
  const responseReader = (schema: AggregateSchema, own: Context): ReturnType<typeof messageReader> =>
    messageReader(schema, bindingsOf(schema, "response"), own, options);
  return {
    method,
    succeeds: (status) => isSuccess(status) || status === code,
    write(input: Fields, request: HttpRequest): void {
      writeUri(input, request);
      writeMessage(input, request);
    },
    read: responseReader(operation.output, context),
    readStreaming: streamingReader(context, options),
    errorReader: responseReader,
  };
}
