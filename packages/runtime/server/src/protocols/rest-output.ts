import type { HttpMessage } from "@smithy/types";
import {
  bindingsOf,
  type Context,
  EVENT_STREAM_TYPE,
  messageWriter,
  rawBindings,
  type ServerExchange,
  type ServerProtocol,
  type ServerRequest,
  type ServerResponse,
} from "@swage/bindings";
import { atMember, type Codec, encodeUtf8, type Fields, planCache, planCompletion, SerdeError } from "@swage/codec";
import {
  type AggregateSchema,
  isEventStream,
  isUnit,
  type Member,
  membersOf,
  nameOf,
  type OperationSchema,
  s,
  viewOf,
} from "@swage/schema";
import { bytesOf, chunksOf, lengthOf } from "@swage/transport";
import { outputStream } from "./events";
import { bodyEncoder, contextOf, type Tools } from "./format";
import type { RestStyle } from "./rest-style";

type Writer = (fields: Fields, status: number) => ServerResponse;
type ErrorWriter = (data: Fields, status: number, request: ServerRequest) => ServerResponse;

/** Plans a message's headers and body. `without` is a member whose body is written elsewhere. */
function responseWriter(
  schema: AggregateSchema,
  context: Context,
  style: RestStyle,
  without: readonly Member[] = [],
): Writer {
  const shown = viewOf(
    schema,
    membersOf(schema).filter((member) => !without.includes(member)),
  );
  const bindings = bindingsOf(shown, "response");
  const write = messageWriter(shown, bindings, context, {
    raw: rawBindings,
    encodesAllPayloads: style.encodesAllPayloads ?? false,
  });
  const complete = planCompletion(
    viewOf(
      shown,
      membersOf(shown).filter((member) => !bindings.body.includes(member)),
    ),
    false,
  );
  const isBare = bindings.body.length + bindings.payload.length + without.length === 0 && !isUnit(schema);
  const empty = encodeUtf8(style.writesEmptyDocument ? "{}" : "");
  const [statusMember] = bindings.responseCode;
  return (given, modelled) => {
    const fields = complete ? { ...given } : given;
    complete?.(withoutNulls(fields));
    const response = { status: modelled, headers: {}, body: undefined } as ServerResponse;
    write(fields, response as HttpMessage);
    if (statusMember) response.status = statusOf(fields[statusMember.name], statusMember) ?? modelled;
    if (isBare) {
      response.body = empty;
      response.headers["content-type"] ??= context.contentType;
    }
    return response;
  };
}

function withoutNulls(fields: Fields): Fields {
  for (const name in fields) fields[name] ??= undefined;
  return fields;
}

/** Zero is the default of the integers in older models, so it stands for no status. */
function statusOf(value: unknown, member: Member): number | undefined {
  if (!value) return undefined;
  if (typeof value === "number" && Number.isInteger(value) && value >= 200 && value <= 599) return value;
  throw atMember(new SerdeError("expected a status from 200 to 599"), member);
}

/** Turns a streaming blob, in any of the forms that a handler may give, into bytes or chunks. */
function withBlob(response: ServerResponse): ServerResponse {
  const { body, headers } = response;
  if (body === undefined) return response;
  const length = lengthOf(body);
  if (length !== undefined) headers["content-length"] ??= `${length}`;
  response.body = bytesOf(body) ?? chunksOf(body);
  return response;
}

export function restOutput(operation: OperationSchema, style: RestStyle, tools: Tools): ServerExchange["write"] {
  const { output, traits } = operation;
  const context = contextOf(tools, operation, style, "write");
  const status = traits.http?.code ?? 200;
  const stream = membersOf(output).find(({ target }) => target.traits.streaming);
  if (stream && isEventStream(stream.target)) {
    const writeHead = responseWriter(output, context, style, [stream, ...bindingsOf(output, "response").body]);
    const writeEvents = outputStream(stream, context);
    return (fields, failureOf) => {
      const response = writeHead(fields, status);
      response.headers["content-type"] ??= EVENT_STREAM_TYPE;
      response.body = writeEvents(fields[stream.name], failureOf);
      return response;
    };
  }
  const encode = traits.s3UnwrappedXmlOutput ? unwrapping(context.codec) : bodyEncoder(style);
  // The bindings only put what `encode` gives on the message.
  const write = responseWriter(output, { ...context, codec: { ...context.codec, encode } as Codec }, style);
  return stream ? (fields) => withBlob(write(fields, status)) : (fields) => write(fields, status);
}

/** S3 sends such an output's one member as the root element. */
function unwrapping(codec: Codec): (view: AggregateSchema, fields: Fields) => Uint8Array {
  const rootOf = planCache((view: AggregateSchema) => {
    const [{ name, target, traits }] = membersOf(view);
    return { name, root: { ...target, traits: { ...target.traits, xmlName: traits.xmlName ?? name } } };
  });
  return (view, fields) => codec.encode(rootOf(view).root, fields[rootOf(view).name] ?? "");
}

export function restErrors(style: RestStyle, tools: Tools): ServerProtocol["writeError"] {
  const context = contextOf(tools, s.operation("smithy.framework#Error"), style, "write");
  const writerOf = planCache((schema: AggregateSchema): ErrorWriter => {
    const { body, payload } = bindingsOf(schema, "response");
    const { writeError } = style;
    if (!writeError || payload.length > 0) return responseWriter(schema, context, style);
    const [writeHead, view] = [responseWriter(schema, context, style, body), viewOf(schema, body)];
    return (data, status, request) => {
      const head = writeHead(data, status);
      return {
        ...head,
        headers: { "content-type": style.contentType, ...head.headers },
        body: writeError(view, data, request.id),
      };
    };
  });
  return ({ schema, data, status }, request) => {
    const response = writerOf(schema)(data, status, request);
    if (style.errorHeader) response.headers[style.errorHeader] = nameOf(schema);
    return response;
  };
}
