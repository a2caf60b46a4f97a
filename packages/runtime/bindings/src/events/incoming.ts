import { atMember, atRoot, type Fields, isFields, lazy, plainObjects, SerdeError, tableOf } from "@swage/codec";
import { type Message, MessageDecoder } from "@swage/event-stream";
import { type AggregateSchema, holdsSensitive, type Member, membersOf, nameOf, viewOf } from "@swage/schema";
import type { HttpResponse } from "@swage/transport";
import type { Context } from "../description";
import { excerptOf, unlessMalformed } from "../errors/body";
import { bareCode } from "../errors/codes";
import { DOCUMENT } from "../errors/document-envelope";
import { metadataOf } from "../errors/metadata";
import { hide, messageIn, ServiceError } from "../errors/service-error";
import { eventReader } from "./event-shape";
import { MessageStream } from "./message-stream";
import { otherReply } from "./other-reply";

const INITIAL_RESPONSE = "initial-response";

interface Variant {
  readonly member: Member;
  readonly read: (message: Message) => Fields;
}

function headerText({ headers }: Message, name: string): string {
  const header = headers[name];
  if (header?.type !== "string")
    throw new SerdeError(`a frame's ${name} header is ${header ? "not a string" : "missing"}`);
  return header.value;
}

const documentIn = ({ body }: Message, { codec }: Context): unknown =>
  unlessMalformed(() => codec.decode(DOCUMENT, body));

function exceptionOf(
  message: Message,
  code: string,
  variant: Variant | undefined,
  response: HttpResponse,
  context: Context,
): ServiceError {
  const facts = { code, $metadata: metadataOf(response), $response: response };
  const schema = variant?.member.target as AggregateSchema | undefined;
  const document = documentIn(message, context);
  const fields = isFields(document) ? document : {};
  const data = unlessMalformed(() => variant?.read(message));
  const sensitive = schema !== undefined && holdsSensitive(schema);
  const stated = sensitive
    ? undefined
    : (messageIn(fields) ?? (data ? undefined : excerptOf(message.body) || undefined));
  if (data) return new ServiceError({ ...facts, schema, data, message: messageIn(data, schema) ?? stated });
  const error = new ServiceError({
    ...facts,
    name: schema ? nameOf(schema) : bareCode(code),
    data: fields,
    message: stated,
    $fault: "server",
  });
  if (sensitive) hide(error, "data", fields);
  return error;
}

function errorOf(message: Message, response: HttpResponse): ServiceError {
  const { ":error-code": code, ":error-message": text } = message.headers;
  const name = code?.type === "string" ? code.value : undefined;
  return new ServiceError({
    name,
    code: name,
    message: text?.type === "string" ? text.value : undefined,
    $fault: "server",
    $metadata: metadataOf(response),
    $response: response,
  });
}

export function eventsReader({ target: union }: Member, context: Context): (response: HttpResponse) => MessageStream {
  const variantOf = (member: Member): Variant => ({
    member,
    read: eventReader(member.target as AggregateSchema, context),
  });
  const variants = lazy(() => tableOf(union, variantOf));
  const Event = plainObjects();

  function exceptionVariant(code: string): Variant | undefined {
    const all = [...variants().values()];
    return variants().get(code) ?? all.find(({ member }) => nameOf(member.target) === bareCode(code));
  }

  function convert(message: Message, response: HttpResponse): Fields | undefined {
    const kind = headerText(message, ":message-type");
    if (kind === "error") throw errorOf(message, response);
    if (kind === "exception") {
      const code = headerText(message, ":exception-type");
      throw exceptionOf(message, code, exceptionVariant(code), response, context);
    }
    if (kind !== "event") throw new SerdeError("a frame's :message-type is none of event, exception and error");
    const name = headerText(message, ":event-type");
    const variant = variants().get(name);
    if (!variant) {
      return name === INITIAL_RESPONSE
        ? undefined
        : { $unknown: [name, documentIn(message, context) ?? new Uint8Array(message.body)] };
    }
    const { member } = variant;
    if (member.target.traits.error) throw exceptionOf(message, name, variant, response, context);
    try {
      const event = new Event();
      event[member.name] = variant.read(message);
      return event;
    } catch (error) {
      throw atRoot(atMember(error, member), union);
    }
  }

  return (response) => {
    const decoder = new MessageDecoder(context).sharingHeaders();
    const events = new MessageStream(response, decoder, (message) => convert(message, response));
    events.explain = (start) => otherReply(response, start, holdsSensitive(context.operation.output));
    return events;
  };
}

export function rpcEventsReader(
  stream: Member,
  context: Context,
): (response: HttpResponse) => Fields | Promise<Fields> {
  const { output } = context.operation;
  const open = eventsReader(stream, context);
  const others = membersOf(output).filter((member) => member !== stream);
  if (others.length === 0) return (response) => ({ [stream.name]: open(response) });
  const readInitial = eventReader(viewOf(output, others), context.strictTwin());
  return async (response) => {
    const events = open(response);
    const first = await events.peek();
    // A stream that starts with an exception has no initial response to give.
    if (first && first.headers[":message-type"]?.value !== "event") await events.next();
    try {
      const isInitial = first?.headers[":event-type"]?.value === INITIAL_RESPONSE;
      return { ...readInitial(isInitial ? first : { headers: {}, body: new Uint8Array() }), [stream.name]: events };
    } catch (error) {
      await events.return();
      throw atRoot(error, output);
    }
  };
}
