import { MIXIN } from "@swage/shapes";
import { clashes } from "../groups";
import { uriOf } from "../http";
import type { Rule } from "../rule";
import { hasTrait, membersOf, traitOf, traitText } from "../traits";

const trait = "httpQuery";

export const httpQueryTrait: Rule = {
  id: "HttpQueryTrait",
  check({ index, error }) {
    for (const shape of index.containersOf(trait)) {
      for (const [first, second] of clashes(shape.members.values(), (member) => traitText(member, trait))) {
        const message = `${second.name} conflicts with ${first.name}: both are bound to the query parameter ${traitText(second, trait)}`;
        error(shape, message, { location: traitOf(second, trait)?.location, onLoad: "error" });
      }
      for (const { from, relationship } of index.linksTo(shape.id)) {
        const uri = from.type === "operation" && relationship === "input" && uriOf(from, index);
        if (typeof uri !== "object" || uri.query.size === 0) continue;
        for (const member of membersOf(shape)) {
          const name = traitText(member, trait);
          if (name === undefined || !uri.query.has(name)) continue;
          error(shape, `the query parameter ${name} is already in the URI of ${from.id}`, {
            location: traitOf(member, trait)?.location,
            onLoad: hasTrait(from, MIXIN) ? undefined : "error",
          });
        }
      }
    }
  },
};
