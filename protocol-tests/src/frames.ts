import { decodeBase64 } from "@swage/codec";
import { fromNode } from "@swage/dynamic";
import { decodeMessage, decodeMessages, encodeMessage, type Message, type MessageHeader } from "@swage/event-stream";
import type { NodeObject } from "@swage/model";
import { type Schema, s } from "@swage/schema";
import { chunksOf } from "@swage/transport";
import { statedBytes } from "./bodies/compare";
import type { StatedEvent } from "./cases";

/** The variants of `smithy.test#EventHeaderValue` are named after the shapes of their values. */
function headerOf(stated: NodeObject): MessageHeader {
  const variants: Schema = s.union("smithy.test#EventHeaderValue", {
    boolean: s.boolean(),
    byte: s.byte(),
    short: s.short(),
    integer: s.integer(),
    long: s.long(),
    blob: s.blob(),
    string: s.string(),
    timestamp: s.timestamp(),
  });
  const [[type, value]] = Object.entries(fromNode(variants, stated) as object);
  return { type: type === "blob" ? "binary" : type, value: type === "long" ? BigInt(value) : value } as MessageHeader;
}

export function headersOf({ headers = {} }: StatedEvent): Record<string, MessageHeader> {
  return Object.fromEntries(Object.entries(headers).map(([name, stated]) => [name, headerOf(stated)]));
}

/** A string header of a frame. */
export function textIn(headers: Message["headers"], name: string): string | undefined {
  const header = headers[name];
  return header?.type === "string" ? header.value : undefined;
}

export function frameOf(event: StatedEvent): Uint8Array {
  if (event.bytes !== undefined) return decodeBase64(event.bytes);
  const headers = headersOf(event);
  const body = statedBytes(event.body, event.bodyMediaType ?? textIn(headers, ":content-type"));
  return encodeMessage({ headers, body });
}

/** The messages of a request's body, taken out of the envelopes that SigV4 puts them in. */
export async function messagesIn(body: Uint8Array): Promise<Message[]> {
  const messages: Message[] = [];
  for await (const message of decodeMessages(chunksOf(body))) {
    if (!message.headers[":chunk-signature"]) messages.push(message);
    else if (message.body.length > 0) messages.push(decodeMessage(message.body));
  }
  return messages;
}
