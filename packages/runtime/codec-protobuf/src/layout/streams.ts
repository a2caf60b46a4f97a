import { isEventStream, membersOf, type Schema } from "@swage/schema";

/**
 * The message that an input or output is sent as. Where its only member is an event stream, that is the stream's union.
 * Where it has others too, it is the structure: first with those members, then once for each event.
 */
export function messageOfCall(structure: Schema): Schema {
  const [first, ...others] = membersOf(structure);
  const isBareStream = first && others.length === 0 && isEventStream(first.target);
  return isBareStream && !first.target.traits.protoInlinedOneOf ? first.target : structure;
}
