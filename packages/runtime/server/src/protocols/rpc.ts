import type { HeaderBag } from "@smithy/types";
import {
  EVENT_STREAM_TYPE,
  eventStreamIn,
  type Failure,
  type ServerExchange,
  type ServerResponse,
} from "@swage/bindings";
import { type Fields, planCache } from "@swage/codec";
import {
  type AggregateSchema,
  isUnit,
  membersOf,
  nameOf,
  type OperationSchema,
  type ServiceSchema,
  s,
  viewOf,
} from "@swage/schema";
import { collect, streamingOutput } from "@swage/transport";
import { InvalidInput } from "../failures";
import { NO_BYTES } from "../request";
import { rpcInputStream, rpcOutputStream } from "./events";
import { bodyEncoder, checksOutput, contextOf, documentReader, type Format, type Tools } from "./format";
import { mediaCheck } from "./media";

/** How the server's side of a protocol whose messages are one document differs from the others'. */
export interface RpcStyle extends Format {
  /** On every response. */
  readonly headers: HeaderBag;
  /** Whether the empty answer of an operation with no output has the Content-Type. */
  readonly typesEmptyBody: boolean;
  /** Whether `__type` leaves out the error's namespace. */
  readonly bareErrorType?: boolean;
}

export function operationsByName({ operations }: ServiceSchema): Map<string, OperationSchema> {
  return new Map(Object.values(operations).map((operation) => [nameOf(operation), operation]));
}

/** These protocols carry a streaming blob inside the document, as any other. */
const blobIn = (schema: AggregateSchema): string | undefined =>
  membersOf(schema).find(({ target }) => target.traits.streaming && target.kind === "blob")?.name;

export function withBlobStream(input: AggregateSchema): ((fields: Fields) => void) | undefined {
  const name = blobIn(input);
  if (name === undefined) return undefined;
  return (fields) => {
    fields[name] = streamingOutput(fields[name] ?? NO_BYTES);
  };
}

export function withBlobBytes(output: AggregateSchema, write: ServerExchange["write"]): ServerExchange["write"] {
  const name = blobIn(output);
  if (name === undefined) return write;
  return async (fields, ...rest) =>
    write({ ...fields, [name]: fields[name] && (await collect(fields[name])) }, ...rest);
}

function rpcInput(operation: OperationSchema, style: RpcStyle, tools: Tools): Omit<ServerExchange, "write"> {
  const { input, output } = operation;
  const stream = eventStreamIn(input);
  const typesFor = (schema: AggregateSchema): string[] =>
    eventStreamIn(schema) ? [EVENT_STREAM_TYPE, style.contentType] : [style.contentType];
  const checkMedia = mediaCheck(tools.service, operation, {
    consumes: typesFor(input),
    mayBeUntyped: false,
    produces: typesFor(output),
  });
  if (stream) {
    const read = rpcInputStream(stream, contextOf(tools, operation, style, "read"));
    return {
      streamsInput: true,
      read(request, body) {
        checkMedia(request, true);
        return read(body as AsyncIterable<Uint8Array>);
      },
    };
  }
  const [read, check, openBlob] = [documentReader(input, style), tools.inputs.check(input), withBlobStream(input)];
  return {
    streamsInput: false,
    checksInput: true,
    read(request, body) {
      const hasBody = (body as Uint8Array).length > 0;
      checkMedia(request, hasBody);
      const fields = read(body as Uint8Array);
      const violations = hasBody && style.decoder.vouches() ? undefined : check(fields);
      if (violations) throw new InvalidInput(violations);
      openBlob?.(fields);
      return fields;
    },
  };
}

function rpcOutput(operation: OperationSchema, style: RpcStyle, tools: Tools): ServerExchange["write"] {
  const { output } = operation;
  const stream = eventStreamIn(output);
  const reply = (contentType: string, body: ServerResponse["body"]): ServerResponse => ({
    status: 200,
    headers: { ...style.headers, "content-type": contentType },
    body,
  });
  if (stream) {
    const write = rpcOutputStream(stream, contextOf(tools, operation, style, "write"));
    return (fields, failureOf) => reply(EVENT_STREAM_TYPE, write(fields, failureOf));
  }
  if (isUnit(output)) {
    return () =>
      style.typesEmptyBody
        ? reply(style.contentType, undefined)
        : { status: 200, headers: { ...style.headers }, body: undefined };
  }
  const encode = bodyEncoder(style);
  return withBlobBytes(output, (fields) => reply(style.contentType, encode(output, fields)));
}

export function rpcExchange(operation: OperationSchema, style: RpcStyle, tools: Tools): ServerExchange {
  return {
    ...rpcInput(operation, style, tools),
    write: rpcOutput(operation, style, tools),
    checkedOutput: checksOutput(style) ? membersOf(operation.output) : [],
  };
}

export function rpcErrors(style: RpcStyle, { service }: Tools): (failure: Failure) => ServerResponse {
  const typed = planCache((schema: AggregateSchema) =>
    viewOf(schema, [{ name: "__type", target: s.string(), traits: {} }, ...membersOf(schema)]),
  );
  return ({ schema, data, status }) => {
    const headers: HeaderBag = { ...style.headers, "content-type": style.contentType };
    const { awsQueryError, error } = schema.traits;
    // The clients of a service that has moved on from awsQuery still go by its old codes.
    if (service.traits.awsQueryCompatible && awsQueryError)
      headers["x-amzn-query-error"] = `${awsQueryError.code};${error === "server" ? "Receiver" : "Sender"}`;
    return {
      status,
      headers,
      body: style.encoder.encode(typed(schema), { ...data, __type: style.bareErrorType ? nameOf(schema) : schema.id }),
    };
  };
}
