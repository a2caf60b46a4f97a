import { eventStreamIn, framesOf, MessageStream, ServiceError, type ServiceErrorInit } from "@swage/bindings";
import { atMember, atRoot, type Codec, type Fields, getField, isInheritedName } from "@swage/codec";
import { messageOfCall, placesOf } from "@swage/codec-protobuf";
import { type AggregateSchema, type Member, membersOf, type Schema, viewOf } from "@swage/schema";
import type { HttpResponse } from "@swage/transport";
import { type Frame, type Frames, frameOf, messageIn } from "./frames";

/** What the reader of a stream adds to an error that comes as an event. */
type Facts = Pick<ServiceErrorInit<Fields>, "$metadata" | "$response">;

/** An input or output that has an event stream, as a run of messages. */
export interface StreamPlan {
  /** The errors among its events. */
  readonly errors: readonly AggregateSchema[];
  /** Each chunk is one frame. With `throwsErrors`, an event that is an error ends the stream by being thrown. */
  write(fields: Fields, throwsErrors: boolean): AsyncIterableIterator<Uint8Array>;
  /** It waits for a first message only where the structure has members besides the stream. */
  read(response: HttpResponse, frames: Frames, facts: Facts): Fields | Promise<Fields>;
}

/** The stream's field alone, with the number that it has in its structure. */
function eventsOnly(structure: AggregateSchema, stream: Member): Schema {
  const protoIndex = placesOf(structure).find(({ member }) => member === stream)?.fields[0].number as number;
  return viewOf(structure, [{ ...stream, traits: { protoIndex } }]);
}

/** Undefined for a structure with no event stream. */
export function planStream(structure: AggregateSchema, codec: Codec): StreamPlan | undefined {
  const stream = eventStreamIn(structure);
  if (!stream) return undefined;
  const { name, target: union } = stream;
  const hasInitial = membersOf(structure).length > 1;
  const isBare = messageOfCall(structure) === union;
  const message = isBare ? union : eventsOnly(structure, stream);
  const errors = membersOf(union).filter(({ target }) => target.traits.error);

  function throwIfError(event: Fields, facts?: Facts): void {
    for (const error of errors) {
      const data = getField(event, error.name, isInheritedName(error.name)) as Fields | undefined;
      if (data) throw new ServiceError({ ...facts, schema: error.target as AggregateSchema, data });
    }
  }

  function decode(frame: Frame, facts: Facts): Fields | undefined {
    const fields = codec.decode(message, messageIn(frame)) as Fields;
    const event = isBare ? fields : (fields[name] as Fields | undefined);
    if (event) throwIfError(event, facts);
    return event;
  }

  async function withInitial(events: MessageStream<Frame>): Promise<Fields> {
    const first = await events.peek();
    try {
      return { ...(codec.decode(structure, first ? messageIn(first) : new Uint8Array()) as Fields), [name]: events };
    } catch (error) {
      await events.return();
      throw error;
    }
  }

  return {
    errors: errors.map(({ target }) => target as AggregateSchema),
    write(fields, throwsErrors) {
      const initial = hasInitial ? frameOf(codec.encode(structure, { ...fields, [name]: undefined })) : undefined;
      const encode = (event: unknown): Uint8Array => {
        // An absent event would make an empty message, where it should be refused.
        const frame = frameOf(codec.encode(message, isBare ? event : { [name]: event ?? {} }));
        if (throwsErrors) throwIfError(event as Fields);
        return frame;
      };
      try {
        return framesOf(fields[name] ?? [], encode, initial);
      } catch (error) {
        throw atRoot(atMember(error, stream), structure);
      }
    },
    read(response, frames, facts) {
      const events = new MessageStream(response, frames, (frame) => decode(frame, facts));
      return hasInitial ? withInitial(events) : { [name]: events };
    },
  };
}

/** The member that is a streaming blob. gRPC carries it whole, as a field like any other. */
export function blobIn(structure: AggregateSchema): string | undefined {
  return membersOf(structure).find(({ target }) => target.traits.streaming && target.kind === "blob")?.name;
}
