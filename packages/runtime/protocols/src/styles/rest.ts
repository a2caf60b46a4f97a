import { atMember, atRoot, type Fields, getField, isInheritedName, planCompletion } from "@swage/codec";
import { type AggregateSchema, isEventStream, type Member, traitOf, viewOf } from "@swage/schema";
import { type HttpRequest, type HttpResponse, streamingOutput } from "@swage/transport";
import { type Bindings, bindingsOf } from "../bindings/bindings";
import { headersReader, headersWriter } from "../bindings/headers";
import { expectStreamingInput, isBlank, payloadOf } from "../bindings/payload";
import { uriWriter } from "../bindings/uri";
import type { Context, Envelope, Messages } from "../description";
import { EVENT_STREAM_TYPE, eventSupportOf } from "../events/support";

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

interface BodyWriter {
  readonly contentType: string;
  /** Undefined for no body. */
  write(input: Fields): unknown;
}

function payloadWriter(member: Member, context: Context, options: RestOptions): BodyWriter {
  const { target } = member;
  const { contentType, write } = isEventStream(target)
    ? { contentType: EVENT_STREAM_TYPE, write: eventSupportOf(context).writer(member, context) }
    : target.traits.streaming
      ? { contentType: traitOf(member, "mediaType") ?? "application/octet-stream", write: expectStreamingInput }
      : payloadOf(member, context, options.encodesAllPayloads);
  const fallback = isEventStream(target)
    ? []
    : options.sendsEmptyPayload && target.kind === "structure"
      ? {}
      : undefined;
  const inherited = isInheritedName(member.name);
  return {
    contentType,
    write(input) {
      const value = getField(input, member.name, inherited) ?? fallback;
      try {
        return value === undefined ? undefined : write(value);
      } catch (error) {
        throw atMember(error, member);
      }
    },
  };
}

function bodyWriter(
  { payload, body }: Bindings,
  method: string,
  context: Context,
  options: RestOptions,
): BodyWriter | undefined {
  if (payload.length > 0) return payloadWriter(payload[0], context, options);
  if (body.length === 0) return undefined;
  const view = viewOf(context.operation.input, body, { input: true });
  // Proxies and fetch refuse a body on these, so they get one only when there is something to say.
  const avoidsBody = method === "GET" || method === "HEAD";
  return {
    contentType: context.contentType,
    write: (input) =>
      avoidsBody && body.every(({ name }) => input[name] === undefined) ? undefined : context.codec.encode(view, input),
  };
}

/** Plans the members of a response that are outside its body, and then the defaults of all. */
function finisher(
  schema: AggregateSchema,
  bindings: Bindings,
  context: Context,
): (response: HttpResponse, output: Fields) => Fields {
  const readHeaders = headersReader(bindings, context.limits);
  const complete = planCompletion(schema, context.strict);
  const status = bindings.responseCode[0]?.name;
  return (response, output) => {
    readHeaders(response.headers, output);
    if (status !== undefined) output[status] = response.statusCode;
    complete?.(output);
    return output;
  };
}

function responseReader(
  schema: AggregateSchema,
  context: Context,
  options: RestOptions,
): (response: HttpResponse, body: Uint8Array, envelope?: Envelope) => Fields {
  const bindings = bindingsOf(schema, "response");
  const finish = finisher(schema, bindings, context);
  const [member] = bindings.payload;
  if (member) {
    const payload = payloadOf(member, context, options.encodesAllPayloads);
    return (response, body) => {
      const output: Fields = {};
      try {
        if (body.length > 0) output[member.name] = payload.read(body, response.headers);
      } catch (error) {
        throw atMember(error, member);
      }
      return finish(response, output);
    };
  }
  const view = bindings.body.length > 0 ? viewOf(schema, bindings.body) : undefined;
  return (response, body, envelope) => {
    if (!view || isBlank(body)) return finish(response, {});
    const wrapped = envelope && options.decodeError?.(view, body, envelope, context);
    return finish(response, wrapped ?? (context.codec.decode(view, body) as Fields));
  };
}

function streamingReader(context: Context): Messages["readStreaming"] {
  const { output } = context.operation;
  const bindings = bindingsOf(output, "response");
  const [member] = bindings.payload;
  if (!member?.target.traits.streaming) return undefined;
  const events = isEventStream(member.target) ? eventSupportOf(context).reader(member, context) : undefined;
  // The official cases refuse an initial response that lacks a required member.
  const finish = finisher(output, bindings, events ? context.strictTwin() : context);
  return (response) => {
    try {
      const fields = finish(response, {});
      fields[member.name] = events ? events(response) : streamingOutput(response.body);
      return fields;
    } catch (error) {
      throw atRoot(error, output);
    }
  };
}

/** Messages laid out by the HTTP binding traits. */
export function restMessages(context: Context, options: RestOptions = {}): Messages {
  const { operation, limits } = context;
  if (!operation.traits.http)
    throw new TypeError(`${operation.id} needs the http trait for a protocol with HTTP bindings`);
  const { method, uri, code } = operation.traits.http;
  const bindings = bindingsOf(operation.input, "request");
  const writeUri = uriWriter(options.uri ?? uri, bindings, limits);
  const writeHeaders = headersWriter(bindings, limits);
  const body = bodyWriter(bindings, method, context, options);
  return {
    method,
    alsoSucceeds: (status) => status === code,
    write(input: Fields, request: HttpRequest): void {
      writeUri(input, request);
      writeHeaders(input, request.headers);
      request.body = body?.write(input);
      if (body && request.body !== undefined) request.headers["content-type"] ??= body.contentType;
    },
    read: responseReader(operation.output, context, options),
    readStreaming: streamingReader(context),
    errorReader: (error, errorContext) => responseReader(error, errorContext, options),
  };
}
