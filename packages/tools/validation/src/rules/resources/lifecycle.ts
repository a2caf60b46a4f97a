import {
  clashes,
  hasTrait,
  listed,
  type OperationShape,
  type ResourceShape,
  type Rule,
  type RuleContext,
} from "@swage/model";
import { instanceOperations, propertyMembers } from "./bindings";

export const resourceLifecycle: Rule = {
  id: "ResourceLifecycle",
  check({ index, error }) {
    for (const resource of index.ofType("resource")) {
      for (const [name, reference] of Object.entries(resource.lifecycle)) {
        const operation = index.get(reference);
        const refuse = (rule: string): void =>
          error(resource, `the ${name} operation ${reference} must ${rule}`, { reference });
        const reads = name === "read" || name === "list";
        if (reads !== hasTrait(operation, "readonly")) refuse(reads ? "be @readonly" : "not be @readonly");
        if ((name === "put" || name === "delete") && !hasTrait(operation, "idempotent")) refuse("be @idempotent");
      }
    }
  },
};

/** Where a resource has properties, they are just what its operations take and give. */
export const resourceOperationInputOutput: Rule = {
  id: "ResourceOperationInputOutput",
  check(context) {
    const { index, error } = context;
    for (const resource of index.ofType("resource")) {
      if (resource.properties.size === 0) continue;
      const unused = new Set(resource.properties.keys());
      for (const id of [resource.lifecycle.create ?? [], instanceOperations(resource)].flat()) {
        const { input, output } = index.get(id) as OperationShape;
        for (const message of [input, output])
          for (const name of checkMessage(resource, message, context)) unused.delete(name);
      }
      for (const name of unused)
        error(resource, `the property ${name} is in no input or output of the create and instance operations`);
    }
  },
};

/** Gives the names of the properties that it holds. */
function checkMessage(resource: ResourceShape, message: string, { index, error }: RuleContext): Iterable<string> {
  const [holder, names] = propertyMembers(resource, message, index);
  for (const [member, name] of names) {
    const target = resource.properties.get(name);
    if (target === undefined) {
      error(
        member,
        `${member.name} is no property or identifier of ${resource.id}: add it there, or use @property, @resourceIdentifier or @notProperty`,
      );
    } else if (target !== member.target) {
      error(member, `${member.name} holds the property ${name} of ${resource.id}, so it must target ${target}`, {
        reference: member.target,
      });
    }
  }
  for (const group of clashes(names.keys(), (member) => names.get(member))) {
    error(holder, `only one member can hold the property ${names.get(group[0])}, but these do: ${listed(group)}`);
  }
  return names.values();
}
