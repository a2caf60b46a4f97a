import { groupBy, listed, membersOf, type ResourceShape, type Rule, type RuleContext, traitText } from "@swage/model";
import { allOperations, collectionOperations, identifierMembers } from "./bindings";

/** A child resource has all the identifiers of its parent. */
export const resourceIdentifier: Rule = {
  id: "ResourceIdentifier",
  check({ index, error }) {
    for (const resource of index.ofType("resource")) {
      const properties = new Set([...resource.properties.keys()].map((name) => name.toLowerCase()));
      for (const name of resource.identifiers.keys()) {
        if (properties.has(name.toLowerCase())) error(resource, `${name} cannot be both an identifier and a property`);
      }
      for (const child of resource.resources.map((id) => index.get(id) as ResourceShape)) {
        const differing = [...resource.identifiers].filter(([name, target]) => child.identifiers.get(name) !== target);
        const missing = differing.filter(([name]) => !child.identifiers.has(name)).map(([name]) => name);
        const changed = differing
          .filter(([name]) => child.identifiers.has(name))
          .map(([name, target]) => `${name}: ${target}`);
        if (missing.length > 0)
          error(child, `${child.id} needs each identifier of its parent ${resource.id}, but lacks ${listed(missing)}`);
        if (changed.length > 0)
          error(
            child,
            `the identifiers of ${child.id} must have the targets of those of its parent ${resource.id}: ${listed(changed)}`,
          );
      }
    }
  },
};

/** An operation's input identifies one instance of its resource, or else only the resource's parent. */
export const resourceIdentifierBinding: Rule = {
  id: "ResourceIdentifierBinding",
  check(context) {
    const { index, error, warning } = context;
    for (const structure of index.containersOf("resourceIdentifier")) {
      for (const [name, members] of groupBy(membersOf(structure), (member) =>
        traitText(member, "resourceIdentifier"),
      )) {
        const namesake = structure.members.get(name);
        if (members.length > 1)
          error(structure, `only one member can hold the identifier ${name}, but these do: ${listed(members)}`);
        if (
          namesake &&
          (traitText(namesake, "resourceIdentifier") ?? name) === name &&
          members.some((member) => member !== namesake)
        ) {
          warning(
            structure,
            `the identifier ${name} is held by ${listed(members)}, and not by the member of that name`,
          );
        }
      }
    }
    for (const resource of index.ofType("resource")) checkOperations(resource, context);
  },
};

function checkOperations(resource: ResourceShape, { index, error }: RuleContext): void {
  const onCollection = new Set(collectionOperations(resource));
  const parents = index
    .linksTo(resource.id)
    .flatMap(({ from, relationship }) => (from.type === "resource" && relationship === "resource" ? [from] : []));
  for (const operation of allOperations(resource, index)) {
    const bound = identifierMembers(resource, index.get(operation.input));
    for (const parent of parents) {
      const missing = [...parent.identifiers.keys()].filter((name) => !bound.has(name));
      if (missing.length > 0)
        error(
          operation,
          `the input must identify ${parent.id}, the parent of ${resource.id}, but lacks ${listed(missing)}`,
        );
    }
    const lacking = [...resource.identifiers].filter(([name, target]) => bound.get(name)?.target !== target);
    if (onCollection.has(operation.id)) {
      if (lacking.length === 0)
        error(
          operation,
          `${operation.id} acts on the collection of ${resource.id}, so its input cannot have all of its identifiers`,
        );
    } else if (lacking.length > 0) {
      const members = lacking.map(([name, target]) => `@required ${name}: ${target}`);
      error(operation, `${operation.id} acts on an instance of ${resource.id}, so its input needs ${listed(members)}`);
    }
  }
}
