import { changesOf } from "../differences";
import type { DiffRule } from "../rule";

export const addedRequiredMember: DiffRule = {
  id: "AddedRequiredMember",
  check({ changed, error }) {
    for (const { before, after } of changesOf(changed, "structure")) {
      for (const member of after.members.values()) {
        const has = (trait: string): boolean => member.traits.has(`smithy.api#${trait}`);
        if (before.members.has(member.name) || !has("required") || has("default") || has("clientOptional")) continue;
        error(member, `the new member ${member.name} is @required, and older code does not set it. Give it a @default`);
      }
    }
  },
};

export const changedMemberOrder: DiffRule = {
  id: "ChangedMemberOrder",
  check({ changed, danger }) {
    for (const { before, after } of changesOf(changed, "structure", "union")) {
      if (before.type !== after.type) continue;
      const [old, now] = [[...before.members.keys()], [...after.members.keys()]];
      const at = old.findIndex((name, index) => index < now.length && name !== now[index]);
      if (at < 0) continue;
      danger(
        after,
        `${now[at]} stands where ${old[at]} stood, which breaks code that lays members out in order. Add members last`,
      );
    }
  },
};
