import type { Message } from "@swage/event-stream";
import { compareBodies } from "../bodies/compare";
import type { EventStreamCase, StatedEvent } from "../cases";
import { fieldOf, type Problems } from "../differences";
import type { Sent } from "../exchange";
import { headersOf, messagesIn, textIn } from "../frames";
import { checkHeaders, checkRequest } from "./request";

const isInitial = (headers: Message["headers"]): boolean => textIn(headers, ":event-type") === "initial-request";

/** The events that the caller supplies. The client makes the initial request by itself. */
export function inputEvents({ events = [] }: EventStreamCase): StatedEvent[] {
  return events.filter((event) => event.type === "request" && !isInitial(headersOf(event)));
}

export function checkFrame(place: string, stated: StatedEvent, { headers, body }: Message): Problems {
  const mediaType = stated.bodyMediaType ?? textIn(headers, ":content-type");
  return [
    ...checkHeaders(`${place} header`, { ...stated, headers: headersOf(stated) }, (name) => fieldOf(headers, name)),
    ...(stated.body === undefined ? [] : compareBodies(`${place} body`, stated.body, body, mediaType)),
  ];
}

/** An RPC protocol's initial request is its first frame. A case may list it, or give it as the request's body. */
export async function checkSent(test: EventStreamCase, sent: Sent, isStream: boolean): Promise<Problems> {
  const { initialRequest, events = [] } = test;
  if (!isStream) return initialRequest ? checkRequest(initialRequest, sent) : [];
  const stated = events.filter((event) => event.type === "request");
  const all = await messagesIn(sent.body);
  const initial = all.length > 0 && isInitial(all[0].headers) ? all[0] : undefined;
  const messages = initial && stated.length === inputEvents(test).length ? all.slice(1) : all;
  const opening = { ...sent, body: initial?.body ?? new Uint8Array() };
  const contentType = initial && textIn(initial.headers, ":content-type");
  return [
    ...(initialRequest ? checkRequest(initialRequest, opening, contentType) : []),
    ...(messages.length === stated.length
      ? stated.flatMap((event, index) => checkFrame(`request event ${index + 1}`, event, messages[index]))
      : [`request events: expected ${stated.length}, got ${messages.length}`]),
  ];
}
