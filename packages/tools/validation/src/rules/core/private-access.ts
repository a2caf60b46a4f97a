import {
  type Holder,
  hasTrait,
  isBuiltin,
  type MemberShape,
  type ModelIndex,
  memberOf,
  namespaceOf,
  type Rule,
} from "@swage/model";

/** Only its own namespace can refer to a @private shape. */
export const privateAccess: Rule = {
  id: "PrivateAccess",
  check({ model, index, error, warning }) {
    const isOutside = (user: Holder, id: string): boolean => namespaceOf(user.id) !== namespaceOf(id);
    const hidden = (id: string): string => `${id} is private to ${namespaceOf(id)}`;
    const builtins = [...model.shapes.values()].filter((shape) => isBuiltin(shape) && hasTrait(shape, "private"));
    for (const shape of [...index.withTrait("private"), ...builtins]) {
      const { id } = shape;
      const users =
        "target" in shape
          ? heirsOf(shape, index)
          : [...index.targeting(id), ...index.linksTo(id).map(({ from }) => from)];
      for (const user of users) if (isOutside(user, id)) error(user, hidden(id), { reference: id });
      for (const user of index.withTrait(id)) if (isOutside(user, id)) warning(user, hidden(id), { trait: id });
    }
  },
};

/** The members that shapes have from this member of a mixin. */
function heirsOf(member: MemberShape, index: ModelIndex): MemberShape[] {
  return index
    .linksTo(index.containerOf(member).id)
    .flatMap(({ from, relationship }) => (relationship === "mixin" && memberOf(from, member.name)) || []);
}

export const privateMixinMember: Rule = {
  id: "PrivateMixinMember",
  check({ index, warning }) {
    for (const member of index.membersWith("private")) {
      if (!hasTrait(index.containerOf(member), "mixin")) continue;
      warning(member, "@private does not keep a member from the shapes that use its mixin", { trait: "private" });
    }
  },
};
