import { clashes } from "../groups";
import type { Rule } from "../rule";
import { traitText } from "../traits";

export const jsonName: Rule = {
  id: "JsonName",
  check({ index, error }) {
    for (const shape of index.containersOf("jsonName")) {
      for (const [first, second] of clashes(
        shape.members.values(),
        (member) => traitText(member, "jsonName") ?? member.name,
      )) {
        error(shape, `${second.name} has the same JSON name as ${first.name}`, {
          location: second.location,
          onLoad: "error",
        });
      }
    }
  },
};
