import { DEFAULT, MIXIN } from "@swage/shapes";
import type { Rule } from "../rule";
import { hasTrait } from "../traits";

export const union: Rule = {
  id: "Union",
  check({ index, error, note }) {
    for (const shape of index.ofType("union")) {
      if (shape.members.size === 0) {
        error(shape, `the union ${shape.id} must have a member`, {
          onLoad: hasTrait(shape, MIXIN) ? undefined : "error",
        });
      }
      for (const member of shape.members.values()) {
        if (hasTrait(index.targetOf(member), DEFAULT))
          note(member, `the default of ${member.target} has no effect in a union`);
      }
    }
  },
};
