import type { HttpMessage } from "@smithy/types";
import { atMember, type Fields, planCompletion } from "@swage/codec";
import { type AggregateSchema, viewOf } from "@swage/schema";
import type { Context, Envelope } from "../description";
import type { Bindings } from "./bindings";
import type { RestOptions } from "./options";
import { isBlank } from "./payload";

type Head = HttpMessage & { readonly statusCode?: number };

/** Plans the members of a message that are in its headers or status, and then the defaults of all. */
export function headReader(
  schema: AggregateSchema,
  bindings: Bindings,
  context: Context,
  { raw }: RestOptions,
): (message: Head, fields: Fields) => Fields {
  const readHeaders = raw?.headersReader(bindings, context.limits, context.lenient);
  const complete = planCompletion(schema, context.strict);
  const status = bindings.responseCode[0]?.name;
  return (message, fields) => {
    readHeaders?.(message.headers, fields);
    if (status !== undefined) fields[status] = message.statusCode;
    complete?.(fields);
    return fields;
  };
}

/** Plans the reading of a message whose body has all arrived. */
export function messageReader(
  schema: AggregateSchema,
  bindings: Bindings,
  context: Context,
  options: RestOptions,
): (message: Head, body: Uint8Array, envelope?: Envelope) => Fields {
  const finish = headReader(schema, bindings, context, options);
  const [member] = bindings.payload;
  const payload = member && options.raw?.payloadOf(member, context, options.encodesAllPayloads);
  if (payload) {
    return (message, body) => {
      const fields: Fields = {};
      try {
        if (body.length > 0) fields[member.name] = payload.read(body, message.headers);
      } catch (error) {
        throw atMember(error, member);
      }
      return finish(message, fields);
    };
  }
  const view = bindings.body.length > 0 ? viewOf(schema, bindings.body) : undefined;
  return (message, body, envelope) => {
    if (!view || isBlank(body)) return finish(message, {});
    const wrapped = envelope && options.decodeError?.(view, body, envelope, context);
    return finish(message, wrapped ?? (context.codec.decode(view, body) as Fields));
  };
}
