import { hasTrait, listed, membersOf, nameOf, type Rule, type Shape, UNIT } from "@swage/model";

const SIDES = [
  ["input", ["Input", "Request"]],
  ["output", ["Output", "Response"]],
] as const;

/** A structure with @input or @output serves one operation, in that role alone. */
export const operationInputOutput: Rule = {
  id: "OperationInputOutputMisuse",
  check({ index, error, warning }) {
    for (const [side] of SIDES) {
      for (const shape of index.withTrait(side)) {
        const reference = shape.id;
        const users: Shape[] = [];
        for (const member of index.targeting(reference))
          error(member, `a member cannot target ${reference}, which has @${side}`, { reference });
        for (const { from, relationship } of index.linksTo(reference)) {
          if (relationship === side) {
            users.push(from);
            if (nameOf(reference).startsWith(nameOf(from.id))) continue;
            const details = { id: `OperationInputOutputName.${side}`, reference };
            warning(from, `the name of the ${side} ${reference} should start with ${nameOf(from.id)}`, details);
          } else if (relationship === "input" || relationship === "output") {
            error(from, `${reference} has @${side}, so it cannot be an ${relationship}`, { reference });
          }
        }
        if (users.length > 1)
          error(shape, `${reference} has @${side}, so only one operation can use it, but these do: ${listed(users)}`);
      }
    }
  },
};

export const operationNameAmbiguity: Rule = {
  id: "OperationNameAmbiguity",
  check({ model, index, warning }) {
    for (const operation of index.ofType("operation")) {
      for (const [side, suffixes] of SIDES) {
        for (const suffix of suffixes) {
          const namesake = model.shapes.get(operation.id + suffix);
          if (!namesake || namesake.id === operation[side]) continue;
          warning(
            namesake,
            `${namesake.id} is named like the ${side} of ${operation.id}, but that is ${operation[side]}`,
          );
        }
      }
    }
  },
};

/** In a partial update, a member that has its default cannot be told from one that is to be left alone. */
export const defaultValueInUpdate: Rule = {
  id: "DefaultValueInUpdate",
  check({ index, warning }) {
    const updates = new Set(index.ofType("resource").map(({ lifecycle }) => lifecycle.update));
    for (const operation of index.ofType("operation")) {
      if (!updates.has(operation.id) && !/#(update|patch)/i.test(operation.id)) continue;
      const defaulted = membersOf(index.get(operation.input)).filter((member) => hasTrait(member, "default"));
      if (defaulted.length > 0)
        warning(operation, `this update cannot tell a default from an omitted value in ${listed(defaulted)}`);
    }
  },
};

export const idempotentTrait: Rule = {
  id: "IdempotentTrait",
  check({ index, error }) {
    const trait = "idempotent";
    for (const [operation, value] of index.uses<"operation", { exists?: string[]; notFound?: string[] }>(
      "operation",
      trait,
    )) {
      if (value.exists && value.notFound)
        error(operation, "@idempotent can have `exists` or `notFound`, but not both", { trait });
      for (const key of ["exists", "notFound"] as const) {
        value[key]?.forEach((id, at) => {
          if (!operation.errors.includes(id))
            error(operation, `${id} is not among the errors of ${operation.id}`, { trait, path: [key, at] });
        });
      }
    }
  },
};

export const requestCompressionTrait: Rule = {
  id: "RequestCompressionTrait",
  check({ index, error }) {
    const trait = "requestCompression";
    for (const [operation, { encodings }] of index.uses<"operation", { encodings: string[] }>("operation", trait)) {
      if (operation.input === UNIT)
        error(operation, "@requestCompression needs an operation that has an input", { trait });
      for (const member of membersOf(index.get(operation.input))) {
        if (!hasTrait(index.targetOf(member), "requiresLength")) continue;
        error(operation, `the stream ${member.id} cannot be compressed, since it has @requiresLength`, { trait });
      }
      const unknown = encodings.filter((encoding) => encoding.toLowerCase() !== "gzip");
      const details = { trait, path: ["encodings"] };
      if (encodings.length === 0) error(operation, "@requestCompression needs an encoding", details);
      else if (unknown.length > 0) error(operation, `the only encoding is gzip, and not ${listed(unknown)}`, details);
    }
  },
};
