import {
  clashes,
  hasTrait,
  isObject,
  listed,
  membersOf,
  type NodeValue,
  type Rule,
  reportProblems,
  traitText,
  traitValue,
  ValueChecker,
} from "@swage/model";

const PROTOCOL = "alloy#simpleRestJson";

export const simpleRestJson: Rule = {
  id: "SimpleRestJson",
  check({ index, error, warning }) {
    for (const [service] of index.uses("service", PROTOCOL)) {
      for (const operation of service.operations.map((id) => index.get(id))) {
        if (!hasTrait(operation, "http")) error(operation, `each operation of a service with ${PROTOCOL} needs @http`);
      }
      for (const member of index.membersWith("httpHeader")) {
        if (traitText(member, "httpHeader")?.toLowerCase() !== "content-type") continue;
        if (!index.closureOf(service).has(index.containerOf(member))) continue;
        warning(member, "clients and servers may set Content-Type themselves", {
          id: "SimpleRestJsonHttpHeader",
          trait: "httpHeader",
        });
      }
    }
  },
};

export const discriminatedUnion: Rule = {
  id: "DiscriminatedUnion",
  check({ index, error }) {
    for (const [union, key] of index.uses<"union", string>("union", "alloy#discriminated")) {
      for (const member of union.members.values()) {
        const target = index.targetOf(member);
        const details = { reference: member.target };
        if (target?.type === "structure") {
          if (target.members.has(key))
            error(member, `${target.id} cannot have a member ${key}, which is the union's discriminator`, details);
        } else if (!hasTrait(member, "alloy#jsonUnknown"))
          error(member, "a member of a discriminated union must target a structure", details);
      }
    }
  },
};

export const jsonUnknownTrait: Rule = {
  id: "JsonUnknownTrait.ConflictingUnionMember",
  check({ index, error }) {
    const trait = "alloy#jsonUnknown";
    for (const members of clashes(index.membersWith(trait), (member) => index.containerOf(member))) {
      error(members[0], `only one member can have @${trait}, but these do: ${listed(members)}`, { trait });
    }
  },
};

export const dataExamplesTrait: Rule = {
  id: "DataExamplesTrait",
  check(context) {
    const trait = "alloy#dataExamples";
    const checker = new ValueChecker(context.index);
    for (const holder of context.index.withTrait(trait)) {
      for (const [at, { smithy }] of (traitValue<{ smithy?: NodeValue }[]>(holder, trait) ?? []).entries()) {
        if (smithy === undefined) continue;
        reportProblems(context, holder, "the example", checker.check(smithy, holder), {
          id: "DataExamplesTrait",
          trait,
          path: [at, "smithy"],
        });
      }
    }
  },
};

export const defaultValueTrait: Rule = {
  id: "DefaultValueTrait",
  check(context) {
    const { index, error } = context;
    const trait = "alloy#defaultValue";
    const checker = new ValueChecker(index);
    for (const member of index.membersWith(trait)) {
      const value = traitValue(member, trait) ?? null;
      if (value === null && [member, index.targetOf(member)].some((holder) => hasTrait(holder, "alloy#nullable")))
        continue;
      reportProblems(context, member, `@${trait}`, checker.check(value, member), { id: "DefaultValueTrait", trait });
      if ((Array.isArray(value) || isObject(value)) && Object.keys(value).length > 0)
        error(member, `@${trait} cannot be a list or map with entries`, { trait });
    }
  },
};

export const structurePatternTrait: Rule = {
  id: "StructurePatternTrait",
  check({ index, error }) {
    const trait = "alloy#structurePattern";
    for (const [shape, { pattern, target }] of index.uses<"string", { pattern: string; target: string }>(
      "string",
      trait,
    )) {
      const refuse = (problem: string, key = "target"): void => error(shape, problem, { trait, path: [key] });
      const members = membersOf(index.get(target));
      const lacking = members.filter(({ name }) => !pattern.includes(`{${name}}`));
      if (!index.get(target)) refuse(`the shape ${target} is unknown`);
      if (lacking.length > 0) refuse(`the pattern has no label for ${listed(lacking)}`, "pattern");
      if (pattern.includes("}{")) refuse("the pattern has two labels with nothing between them", "pattern");
      for (const member of members) {
        if (/^(list|map|structure|union)$/.test(index.targetOf(member)?.type ?? ""))
          refuse(`${member.id} must target a simple shape`);
        if (!hasTrait(member, "required")) refuse(`${member.id} must be @required`);
      }
    }
  },
};
