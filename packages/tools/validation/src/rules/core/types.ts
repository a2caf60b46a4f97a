import { CONSTANT_NAME, clashes, hasTrait, type Rule, traitText, UNIT } from "@swage/model";

export const unitType: Rule = {
  id: "UnitType",
  check({ index, error }) {
    const message = `${UNIT} can only be an input, an output, or the target of a member of a union`;
    for (const { from } of index.linksTo(UNIT)) error(from, message, { reference: UNIT });
    for (const member of index.targeting(UNIT)) {
      if (hasTrait(member, "enumValue") || index.containerOf(member).type === "union") continue;
      error(member, message, { reference: UNIT });
    }
  },
};

export const enumTrait: Rule = {
  id: "EnumTrait",
  check({ index, error, warning }) {
    const trait = "enum";
    for (const [shape, entries] of index.uses<"string", { value: string; name?: string }[]>("string", trait)) {
      for (const key of ["value", "name"] as const) {
        for (const at of clashes(entries.keys(), (at) => entries[at][key]).flatMap((group) => group.slice(1))) {
          error(shape, `@enum has the ${key} ${entries[at][key]} twice`, { trait, path: [at, key] });
        }
      }
      if (entries.every(({ name }) => name === undefined)) {
        warning(shape, "the values of @enum should have names, for the constants of generated code", {
          id: "EnumNamesPresent",
          trait,
        });
        continue;
      }
      entries.forEach(({ value, name }, at) => {
        if (name === undefined)
          error(shape, `the value ${value} needs a name, since others have one`, { trait, path: [at] });
        else if (!CONSTANT_NAME.test(name)) {
          const details = { id: `EnumTrait.${name}`, trait, path: [at, "name"] };
          warning(shape, `the name ${name} should be in capitals, with underscores between its words`, details);
        }
      });
    }
  },
};

export const patternTrait: Rule = {
  id: "PatternTrait",
  check({ index, warning }) {
    for (const holder of index.withTrait("pattern")) {
      const pattern = traitText(holder, "pattern") ?? "";
      const lacking = [
        pattern.startsWith("^") ? [] : "`^` at its start",
        pattern.endsWith("$") ? [] : "`$` at its end",
      ].flat();
      if (lacking.length > 0)
        warning(holder, `the pattern has no ${lacking.join(" and no ")}, so a part of a string can match it`, {
          trait: "pattern",
        });
    }
  },
};
