import {
  type Bindings,
  bindingsOf,
  type Context,
  EVENT_STREAM_TYPE,
  payloadOf,
  type ServerExchange,
  type ServerRequest,
} from "@swage/bindings";
import { atMember, atRoot, decodeLatin1, type Fields, planCompletion, setField } from "@swage/codec";
import {
  isEventStream,
  isUnit,
  type Member,
  membersOf,
  type OperationSchema,
  type Schema,
  traitOf,
  viewOf,
} from "@swage/schema";
import { streamingOutput } from "@swage/transport";
import { InvalidInput } from "../failures";
import { inputStream } from "./events";
import { contextOf, documentReader, type Tools } from "./format";
import { mediaCheck } from "./media";
import { headMembers, headReader } from "./rest-bindings";
import type { RestStyle } from "./rest-style";

type Body = Uint8Array | AsyncIterable<Uint8Array>;

/** The media types of a message with a payload. Undefined where the model leaves them open. */
function payloadTypes(member: Member, bindings: Bindings, context: Context, style: RestStyle): string[] | undefined {
  if (isEventStream(member.target)) return [EVENT_STREAM_TYPE, context.contentType];
  if (bindings.header.some(({ traits }) => traits.httpHeader?.toLowerCase() === "content-type")) return undefined;
  const isRawBlob = member.target.kind === "blob" && (member.target.traits.streaming || !style.encodesAllPayloads);
  const stated = traitOf(member, "mediaType");
  return isRawBlob
    ? stated === undefined
      ? undefined
      : [stated]
    : [payloadOf(member, context, style.encodesAllPayloads).contentType];
}

function typesOf(
  schema: Schema,
  message: "request" | "response",
  context: Context,
  style: RestStyle,
): string[] | undefined {
  const bindings = bindingsOf(schema, message);
  if (bindings.payload[0]) return payloadTypes(bindings.payload[0], bindings, context, style);
  if (bindings.header.some(({ traits }) => traits.httpHeader?.toLowerCase() === "content-type")) return undefined;
  if (message === "response")
    return bindings.body.length > 0 || (style.writesEmptyDocument && !isUnit(schema))
      ? [context.contentType]
      : undefined;
  return bindings.body.length > 0 || (membersOf(schema).length === 0 && !isUnit(schema)) ? [context.contentType] : [];
}

function payloadReader(
  member: Member,
  context: Context,
  style: RestStyle,
): (body: Body, request: ServerRequest) => unknown {
  const { target, traits } = member;
  if (isEventStream(target)) return inputStream(member, context) as (body: Body) => unknown;
  if (target.traits.streaming) return streamingOutput;
  const { read } = payloadOf(member, context, style.encodesAllPayloads);
  const isRaw = !style.encodesAllPayloads && (target.kind === "string" || target.kind === "blob");
  // No body is the only way to send an empty string or blob, and a client sends `{}` for a structure that is left out.
  const keepsEmpty = isRaw && traits.required && traits.default === undefined;
  const skipsBraces = style.sendsEmptyPayload && target.kind === "structure" && !traits.required;
  return (body, { headers }) => {
    const bytes = body as Uint8Array;
    const isAbsent =
      bytes.length === 0 ? !keepsEmpty : skipsBraces && bytes.length === 2 && decodeLatin1(bytes) === "{}";
    return isAbsent ? undefined : read(bytes, headers);
  };
}

function bodyReader(
  bindings: Bindings,
  context: Context,
  style: RestStyle,
): (body: Body, request: ServerRequest) => Fields {
  const { input } = context.operation;
  const [member] = bindings.payload;
  if (!member) {
    const hasDocument = bindings.body.length > 0 || (membersOf(input).length === 0 && !isUnit(input));
    return hasDocument ? (documentReader(viewOf(input, bindings.body), style) as (body: Body) => Fields) : () => ({});
  }
  const read = payloadReader(member, context, style);
  return (body, request) => {
    try {
      const fields: Fields = {};
      const value = read(body, request);
      if (value !== undefined) setField(fields, member.name, value);
      return fields;
    } catch (error) {
      throw atMember(error, member);
    }
  };
}

/** Plans the reading of a request that is laid out by the HTTP binding traits. */
export function restInput(
  operation: OperationSchema,
  style: RestStyle,
  tools: Tools,
): Omit<ServerExchange<readonly string[]>, "write"> {
  const { input, output } = operation;
  const context = contextOf(tools, operation, style, "read");
  const bindings = bindingsOf(input, "request");
  const streamsInput = bindings.payload.some(({ target }) => target.traits.streaming);
  const consumes = typesOf(input, "request", context, style);
  const checkMedia = mediaCheck(tools.service, operation, {
    consumes,
    mayBeUntyped: style.takesUntypedBody || streamsInput || !consumes?.length,
    produces: typesOf(output, "response", context, style),
  });
  const readBody = bodyReader(bindings, context, style);
  const readHead = headReader(bindings, operation, { limits: tools.limits, offsets: style.offsets });
  const outside = viewOf(input, [...headMembers(bindings), ...bindings.payload]);
  const complete = planCompletion(outside, false);
  const [checkAll, checkOutside] = [tools.inputs.check(input), tools.inputs.check(outside)];
  const hasDocument = bindings.body.length > 0;
  return {
    streamsInput,
    checksInput: true,
    read(request, body, labels) {
      const { headers } = request;
      const hasBody = streamsInput ? headers["content-length"] !== "0" : (body as Uint8Array).length > 0;
      checkMedia(request, hasBody);
      let fields: Fields;
      try {
        fields = readBody(body, request);
        readHead(request, labels, fields);
        complete?.(fields);
      } catch (error) {
        throw atRoot(error, input);
      }
      const isValid = hasDocument && hasBody && style.decoder.vouches() && !checkOutside(fields);
      const violations = isValid ? undefined : checkAll(fields);
      if (violations) throw new InvalidInput(violations);
      return fields;
    },
  };
}
