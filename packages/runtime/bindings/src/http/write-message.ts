import type { HttpMessage } from "@smithy/types";
import { atMember, type Fields, getField, isInheritedName } from "@swage/codec";
import { type AggregateSchema, isEventStream, type Member, membersOf, traitOf, viewOf } from "@swage/schema";
import type { Context } from "../description";
import { EVENT_STREAM_TYPE, eventSupportOf } from "../events/support";
import type { Bindings } from "./bindings";
import type { BodyWriter, RestOptions } from "./options";
import { expectStreamingInput, payloadOf } from "./payload";

export function payloadWriter(member: Member, context: Context, options: RestOptions): BodyWriter {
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

function documentWriter(view: AggregateSchema, context: Context, method: string | undefined): BodyWriter {
  // Proxies and fetch refuse a body on these, so they get one only when there is something to say.
  const avoidsBody = method === "GET" || method === "HEAD";
  return {
    contentType: context.contentType,
    write: (fields) =>
      avoidsBody && membersOf(view).every(({ name }) => fields[name] === undefined)
        ? undefined
        : context.codec.encode(view, fields),
  };
}

/** Plans the headers and body of a message. Only a request has a `method`, and it leaves its defaults to the reader. */
export function messageWriter(
  schema: AggregateSchema,
  bindings: Bindings,
  context: Context,
  options: RestOptions,
  method?: string,
): (fields: Fields, message: HttpMessage) => void {
  const writeHeaders = options.raw?.headersWriter(bindings, context.limits);
  const [payload] = bindings.payload;
  const body = payload
    ? options.raw?.payloadWriter(payload, context, options)
    : bindings.body[0] &&
      documentWriter(viewOf(schema, bindings.body, method ? { input: true } : undefined), context, method);
  return (fields, message) => {
    writeHeaders?.(fields, message.headers);
    message.body = body?.write(fields);
    if (body && message.body !== undefined) message.headers["content-type"] ??= body.contentType;
  };
}
