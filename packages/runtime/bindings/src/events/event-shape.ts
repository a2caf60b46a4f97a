import { atMember, expectFields, type Fields, planCompletion } from "@swage/codec";
import type { Message, MessageHeader } from "@swage/event-stream";
import { type AggregateSchema, type Member, membersOf, viewOf } from "@swage/schema";
import type { Context } from "../description";
import { eachPresent } from "../http/bindings";
import { type Payload, payloadOf } from "../http/payload";
import { headerReader, headerWriter } from "./event-headers";

type Headers = Record<string, MessageHeader>;

export const text = (value: string): MessageHeader => ({ type: "string", value });

/** Where an event's members go: headers, and either one payload member or a document of the rest. */
function layoutOf(schema: AggregateSchema): {
  headers: Member[];
  payload: Member | undefined;
  document: AggregateSchema | undefined;
} {
  const members = membersOf(schema);
  const headers = members.filter((member) => member.traits.eventHeader);
  const payload = members.find((member) => member.traits.eventPayload);
  const rest = members.filter((member) => !member.traits.eventHeader);
  if (payload || (rest.length === 0 && headers.length > 0)) return { headers, payload, document: undefined };
  return { headers, payload, document: headers.length > 0 ? viewOf(schema, rest) : schema };
}

/** Plans an event's structure as a message that also has the given headers. */
export function eventWriter(schema: AggregateSchema, fixed: Headers, context: Context): (value: unknown) => Message {
  const layout = layoutOf(schema);
  const writeHeaders = eachPresent(layout.headers, (member) => {
    const write = headerWriter(member);
    return (value, headers: Headers) => {
      headers[member.name] = write(value);
    };
  });
  const payload = layout.payload && payloadOf(layout.payload, context);
  const writePayload = eachPresent(
    layout.payload ? [layout.payload] : [],
    () => (value, message: { body: Uint8Array }) => {
      message.body = (payload as Payload).write(value);
    },
  );
  const contentType = payload?.contentType ?? (layout.document && context.contentType);
  const base = contentType ? { ...fixed, ":content-type": text(contentType) } : fixed;
  return (value) => {
    const fields = expectFields(value);
    const body = layout.document ? context.codec.encode(layout.document, fields) : new Uint8Array();
    const message = { headers: { ...base }, body };
    writeHeaders(fields, message.headers);
    writePayload(fields, message);
    return message;
  };
}

export function eventReader(schema: AggregateSchema, context: Context): (message: Message) => Fields {
  const { headers, payload, document } = layoutOf(schema);
  const steps = headers.map((member) => {
    const read = headerReader(member);
    return {
      member,
      read: (message: Message) =>
        Object.hasOwn(message.headers, member.name) ? read(message.headers[member.name]) : undefined,
    };
  });
  if (payload) {
    const { read } = payloadOf(payload, context);
    // An empty string or blob is a value, but there is no empty document. Bytes are copied out of the stream's buffer.
    const isRaw = !("members" in payload.target) && payload.target.kind !== "document";
    steps.push({
      member: payload,
      read: ({ body }) => (isRaw ? read(new Uint8Array(body)) : body.length > 0 ? read(body) : undefined),
    });
  }
  const complete = planCompletion(schema, context.strict);
  const decoded = membersOf(schema).length > 0 ? document : undefined;
  return (message) => {
    const hasDocument = decoded !== undefined && message.body.length > 0;
    const fields = hasDocument ? (context.codec.decode(decoded, message.body) as Fields) : {};
    if (hasDocument && steps.length === 0) return fields;
    for (const { member, read } of steps) {
      try {
        const value = read(message);
        if (value !== undefined) fields[member.name] = value;
      } catch (error) {
        throw atMember(error, member);
      }
    }
    complete?.(fields);
    return fields;
  };
}
