import { nameOf, operationsOf, type ResourceShape, type ServiceShape } from "@swage/model";
import { changesOf } from "../differences";
import type { DiffRule } from "../rule";
import { without } from "../values";

type Parent = ServiceShape | ResourceShape;

const labelOf = ({ type }: Parent): string => (type === "service" ? "Service" : "Resource");

/** The operations that a resource binds by its lifecycle, or to its collection. */
function otherOperations(parent: Parent): string[] {
  return parent.type === "resource" ? [...Object.values(parent.lifecycle), ...parent.collectionOperations] : [];
}

export const addedBinding: DiffRule = {
  id: "AddedEntityBinding",
  check({ changed, note }) {
    for (const { before, after } of changesOf(changed, "service", "resource")) {
      for (const [kind, key] of [
        ["Operation", "operations"],
        ["Resource", "resources"],
      ] as const) {
        for (const id of without(after[key], before[key])) {
          note(after, `${id} was bound to the ${after.type}`, {
            id: `Added${kind}Binding.To${labelOf(after)}.${nameOf(id)}`,
          });
        }
      }
    }
  },
};

export const removedBinding: DiffRule = {
  id: "RemovedEntityBinding",
  check({ changed, model, error, note }) {
    for (const { before, after } of changesOf(changed, "service", "resource")) {
      const idOf = (kind: string, id: string): string => `Removed${kind}Binding.From${labelOf(after)}.${nameOf(id)}`;
      const unbound = new Set([
        ...without(before.operations, after.operations),
        ...without(otherOperations(before), [...after.operations, ...otherOperations(after)]),
      ]);
      const within = new Set(after.type === "service" ? operationsOf(model, after).map(({ id }) => id) : []);
      for (const id of unbound) {
        const details = { id: idOf("Operation", id) };
        if (within.has(id)) note(after, `${id} moved from the service to one of its resources`, details);
        else error(after, `the operation ${id} was unbound from the ${after.type}`, details);
      }
      for (const id of without(before.resources, after.resources)) {
        error(after, `the resource ${id} was unbound from the ${after.type}`, { id: idOf("Resource", id) });
      }
    }
  },
};

export const changedResourceIdentifiers: DiffRule = {
  id: "ChangedResourceIdentifiers",
  check({ changed, error }) {
    const list = ({ identifiers }: ResourceShape): string =>
      [...identifiers]
        .map(([name, target]) => `${name}: ${target}`)
        .sort()
        .join(", ");
    for (const { before, after } of changesOf(changed, "resource")) {
      if (list(before) !== list(after))
        error(after, `the identifiers changed from {${list(before)}} to {${list(after)}}`);
    }
  },
};
