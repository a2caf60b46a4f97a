import type { NodeObject } from "@swage/model";
import type { Context } from "../context";
import { defined, groupBy, unlessEmpty } from "../json";
import { choiceOf } from "../schemas/exclusion";
import { textOf } from "../traits";
import { type Body, BYTES, bodyOf } from "./bodies";
import type { Message } from "./messages";

/** A payload may have any type where a member gives the header. So may bytes that a client sends with no `@mediaType`. */
function bodiesOf(message: Message, context: Context): Body[] {
  const body = bodyOf(message, context);
  if (!body) return [];
  const headers = message.bound("httpHeader").map((member) => textOf(member, "httpHeader")?.toLowerCase());
  const isFree = headers.includes("content-type") || (message.role === "input" && body.mediaType === BYTES);
  const hasPayload = message.bound("httpPayload").length > 0;
  return context.exact && hasPayload && isFree ? [body, { ...body, mediaType: "*/*" }] : [body];
}

/** The `content` of a request or response that may be any of these messages, and whether it must be there. */
export function contentOf(
  messages: readonly Message[],
  context: Context,
): { content: NodeObject | undefined; required: boolean } {
  const bodies = messages.flatMap((message) => bodiesOf(message, context));
  const entries = [...groupBy(bodies, ({ mediaType }) => mediaType)].map(([mediaType, group]) => {
    const schemas = group.map(({ schema }) => schema);
    const examples = unlessEmpty(Object.assign({}, ...group.map(({ examples }) => examples)));
    return [mediaType, defined({ schema: choiceOf(schemas, context), examples })];
  });
  return { content: unlessEmpty(Object.fromEntries(entries)), required: bodies.some(({ required }) => required) };
}
