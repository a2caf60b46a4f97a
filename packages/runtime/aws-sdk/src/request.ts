import { bindingsOf, type Endpoint, type Exchange } from "@swage/bindings";
import { plainInput, randomUuid } from "@swage/client";
import { atMember, atRoot, type Fields, isBytes, mismatch, SerdeError } from "@swage/codec";
import { type AggregateSchema, isEventStream, type Member, membersOf, traitOf, viewOf } from "@swage/schema";
import { downloadLength, type HttpRequest, refuseHiddenLineBreak } from "@swage/transport";
import type { Dialect, SdkContext } from "./dialect";
import { eventsBody, lenientEvents } from "./events";
import { documentWalker, lenientRule, lenientWalker } from "./values/input";
import { type Convert, isAbsent } from "./values/walk";

type Write = Exchange["write"];
export type RequestWriter = (input: Fields, endpoint: Endpoint, context: SdkContext) => HttpRequest;

/** A string or blob that is the whole body. The SDK's middleware expects the very value that the user gave. */
function rawPayloadOf(input: AggregateSchema): Member | undefined {
  return bindingsOf(input, "request").payload.find(({ target }) => target.kind === "blob" || target.kind === "string");
}

/** The part of an input that Swage's protocol writes. */
export function writtenPart(input: AggregateSchema, dialect: Dialect): AggregateSchema {
  const raw = dialect.rest && rawPayloadOf(input);
  return raw
    ? viewOf(
        input,
        membersOf(input).filter((member) => member !== raw),
      )
    : input;
}

function rawBody(value: unknown, member: Member, input: AggregateSchema): unknown {
  if (isAbsent(value)) return undefined;
  if (member.target.traits.streaming || typeof value === "string" || isBytes(value)) return value;
  const converted = lenientRule(member, input)?.(value, 0);
  if (typeof converted === "string" || isBytes(converted)) return converted;
  throw atRoot(atMember(mismatch("a string or a Uint8Array", value), member), input);
}

/** Tries the input as it is, and converts it only if it is refused. */
function lenientWriter(write: Write, schema: AggregateSchema): Write {
  const convertDocuments = documentWalker(schema);
  function converted(convert: Convert | undefined, input: Fields): Fields {
    try {
      return convert ? (convert(input, 0) as Fields) : input;
    } catch (error) {
      throw atRoot(error, schema);
    }
  }
  return (input, endpoint) => {
    try {
      return write(converted(convertDocuments, input), endpoint);
    } catch (error) {
      if (!(error instanceof SerdeError) || error.limit) throw error;
      return write(converted(lenientWalker(schema), input), endpoint);
    }
  };
}

/** Adds what the SDK does around HTTP bindings: its check of labels, raw payloads, and a content type with no body. */
function restWriter(write: RequestWriter, input: AggregateSchema, rest: NonNullable<Dialect["rest"]>): RequestWriter {
  const { label, payload, body } = bindingsOf(input, "request");
  const raw = rawPayloadOf(input);
  const rawType =
    raw && (traitOf(raw, "mediaType") ?? (raw.target.kind === "blob" ? "application/octet-stream" : "text/plain"));
  const contentType = rawType ?? (payload.length + body.length > 0 ? rest.contentType : undefined);
  return (fields, endpoint, context) => {
    // S3's Bucket is a label that the URI lacks, since the endpoint has it.
    for (const { name } of label) {
      if ((fields[name] ?? "") === "") throw new Error(`No value provided for input HTTP label: ${name}.`);
    }
    const request = write(fields, endpoint, context);
    if (raw) request.body = rawBody(fields[raw.name], raw, input);
    const length = raw && downloadLength(request.body);
    if (length !== undefined) request.headers["content-length"] ??= `${length}`;
    refuseHiddenLineBreak(request.headers);
    if (contentType) request.headers["content-type"] ||= contentType;
    if (request.body === undefined && request.headers["content-type"] === rest.contentType)
      request.body = rest.emptyBody;
    return request;
  };
}

/** `exchange` is planned for `written`, the `writtenPart` of `input`. */
export function requestWriter(
  exchange: Exchange,
  input: AggregateSchema,
  written: AggregateSchema,
  dialect: Dialect,
): RequestWriter {
  const tokens = membersOf(input).filter((member) => traitOf(member, "idempotencyToken"));
  const stream = membersOf(input).find((member) => isEventStream(member.target));
  const writeLeniently = lenientWriter(exchange.write, written);
  const write: RequestWriter = (given, endpoint, context) => {
    let fields = tokens.length > 0 || stream ? plainInput(input, given) : given;
    for (const { name } of tokens) if (isAbsent(fields[name])) fields = { ...fields, [name]: randomUuid() };
    if (stream && fields[stream.name]) {
      fields = {
        ...fields,
        [stream.name]: lenientEvents(fields[stream.name] as AsyncIterable<unknown>, stream.target),
      };
    }
    const request = writeLeniently(fields, endpoint);
    if (stream) request.body = eventsBody(request.body as AsyncIterable<Uint8Array>, context);
    else if (request.body !== undefined) request.body = dialect.body(request.body as Uint8Array);
    return request;
  };
  return dialect.rest ? restWriter(write, input, dialect.rest) : write;
}
