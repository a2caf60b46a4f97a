import { type DataShape, hasTrait, listed, membersOf, type Rule } from "@swage/model";

/** A stream goes only at the top of an input or output. */
export const streamingTrait: Rule = {
  id: "StreamingTrait",
  check({ index, error }) {
    for (const stream of index.withTrait("streaming") as readonly DataShape[]) {
      const others = membersOf(stream).filter((member) => index.targetOf(member)?.type !== "structure");
      if (others.length > 0)
        error(stream, `each event of a stream must be a structure, but these are not: ${listed(others)}`);
      for (const member of index.targeting(stream.id)) {
        if (stream.type === "blob" && !hasTrait(member, "required") && !hasTrait(member, "default")) {
          error(member, `${member.name} targets a stream of bytes, so it needs @required or a default`);
        }
        const container = index.containerOf(member);
        const reference = container.id;
        const misplaced = `${reference} holds a stream, so it can only be an input or output`;
        for (const user of index.targeting(reference)) error(user, misplaced, { reference });
        for (const { from, relationship } of index.linksTo(reference)) {
          if (relationship === "input" || relationship === "mixin") continue;
          if (relationship !== "output") error(from, misplaced, { reference });
          else if (hasTrait(stream, "requiresLength"))
            error(container, `${stream.id} has @requiresLength, so it cannot be in the output of ${from.id}`);
        }
      }
    }
  },
};

export const eventPayloadTrait: Rule = {
  id: "EventPayloadTrait",
  check({ index, error }) {
    for (const event of index.containersOf("eventPayload")) {
      const loose = membersOf(event).filter(
        (member) => !hasTrait(member, "eventHeader") && !hasTrait(member, "eventPayload"),
      );
      if (loose.length > 0)
        error(
          event,
          `beside an @eventPayload, each member must be an @eventHeader, but these are not: ${listed(loose)}`,
        );
    }
  },
};
