import {
  atMember,
  atRoot,
  expectFields,
  type Fields,
  lazy,
  mismatch,
  SerdeError,
  tableOf,
  variantOf,
} from "@swage/codec";
import { encodeMessage, type Message } from "@swage/event-stream";
import { type AggregateSchema, type Member, membersOf, viewOf } from "@swage/schema";
import type { Context } from "../description";
import { eventWriter, text } from "./event-shape";

type Frames = AsyncIterableIterator<Uint8Array>;

function iteratorOf(events: unknown): AsyncIterator<unknown> | Iterator<unknown> {
  if (typeof events === "object" && events !== null) {
    if (Symbol.asyncIterator in events) return (events as AsyncIterable<unknown>)[Symbol.asyncIterator]();
    if (Symbol.iterator in events) return (events as Iterable<unknown>)[Symbol.iterator]();
  }
  throw mismatch("an async iterable of events", events);
}

/** Not a generator, because `return` must reach the source even while a `next` is waiting on it. */
export function framesOf(events: unknown, encode: (event: unknown) => Uint8Array, initial?: Uint8Array): Frames {
  const source = iteratorOf(events);
  let first = initial;
  let open = true;
  const frames: Frames = {
    [Symbol.asyncIterator]: () => frames,
    async next() {
      const ready = first;
      first = undefined;
      if (ready) return { done: false, value: ready };
      const result = open ? await source.next() : undefined;
      if (result?.done) open = false;
      if (!result || !open) return { done: true, value: undefined };
      try {
        return { done: false, value: encode(result.value) };
      } catch (error) {
        frames.return?.();
        throw error;
      }
    },
    async return() {
      // A generator that is waiting closes only when it wakes, so this does not wait for it.
      if (open) (async () => source.return?.())().catch(() => {});
      open = false;
      return { done: true, value: undefined };
    },
  };
  return frames;
}

function variantWriter(member: Member, context: Context): (value: unknown) => Message {
  const headers = member.target.traits.error
    ? { ":message-type": text("exception"), ":exception-type": text(member.name) }
    : { ":message-type": text("event"), ":event-type": text(member.name) };
  return eventWriter(member.target as AggregateSchema, headers, context);
}

function eventEncoder({ target: union }: Member, context: Context): (event: unknown) => Uint8Array {
  const variants = lazy(() => tableOf(union, (member) => ({ member, write: variantWriter(member, context) })));
  return (event) => {
    let member: Member | undefined;
    try {
      const name = variantOf(expectFields(event));
      const variant = variants().get(name);
      if (!variant) throw new SerdeError(`the stream has no event "${name}"`);
      member = variant.member;
      return encodeMessage(variant.write((event as Fields)[name]), context);
    } catch (error) {
      throw atRoot(member ? atMember(error, member) : error, union);
    }
  };
}

export function eventsWriter(stream: Member, context: Context): (events: unknown) => Frames {
  const encode = eventEncoder(stream, context);
  return (events) => framesOf(events, encode);
}

export function rpcEventsWriter(input: AggregateSchema, stream: Member, context: Context): (input: Fields) => Frames {
  const encode = eventEncoder(stream, context);
  const others = membersOf(input).filter((member) => member !== stream);
  const headers = { ":message-type": text("event"), ":event-type": text("initial-request") };
  const writeInitial = others.length > 0 ? eventWriter(viewOf(input, others), headers, context) : undefined;
  return (fields) => {
    const initial = writeInitial && encodeMessage(writeInitial(fields), context);
    try {
      return framesOf(fields[stream.name] ?? [], encode, initial);
    } catch (error) {
      throw atMember(error, stream);
    }
  };
}
