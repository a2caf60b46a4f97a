import {
  groupBy,
  type Holder,
  isString,
  listed,
  type MemberShape,
  type ModelIndex,
  memberOf,
  namespaceOf,
  type ResourceShape,
  type Rule,
  type Shape,
  traitValue,
} from "@swage/model";
import { byIdentifier } from "./service-bindings";

interface Reference {
  readonly resource: string;
  readonly ids?: Readonly<Record<string, string>>;
}

const trait = "references";

function referencesOf(shape: Holder): Reference[] {
  return (traitValue<Reference[]>(shape, trait) ?? []).map((reference) => {
    return reference.resource.includes("#")
      ? reference
      : { ...reference, resource: `${namespaceOf(shape.id)}#${reference.resource}` };
  });
}

/** A reference must be able to fill in each identifier of its resource. One outside the model is taken on trust. */
export const referencesTrait: Rule = {
  id: "ReferencesTrait",
  check({ index, error }) {
    for (const shape of index.withTrait(trait) as readonly Shape[]) {
      referencesOf(shape).forEach((reference, at) => {
        for (const problem of problemsWith(reference, shape, index)) {
          error(shape, `the reference to ${reference.resource} ${problem}`, { trait, path: [at] });
        }
      });
    }
  },
};

function* problemsWith({ resource: id, ids = {} }: Reference, shape: Shape, index: ModelIndex): Generator<string> {
  const given = Object.keys(ids);
  if (isString(shape) && given.length > 0) yield "is on a string, so it cannot have `ids`";
  const resource = index.get(id);
  if (resource?.type !== "resource") {
    if (resource) yield `names a ${resource.type}, and no resource`;
    return;
  }
  const wanted = [...resource.identifiers.keys()];
  if (isString(shape)) {
    if (wanted.length !== 1) yield `is on a string, so the resource must have one identifier, and not ${wanted.length}`;
    return;
  }
  if (given.length > 0 && given.length !== wanted.length) yield `must have \`ids\` for just ${listed(wanted)}`;
  const unknown = given.filter((name) => !wanted.includes(name));
  if (unknown.length > 0) yield `has \`ids\` that are no identifiers of it: ${listed(unknown)}`;
  const lacking = (given.length > 0 ? Object.values(ids) : wanted).filter(
    (name) => !isString(index.targetOf(memberOf(shape, name))),
  );
  if (lacking.length > 0) yield `needs members that target strings, named ${listed(lacking)}`;
}

/** A member with the name and target of an identifier is likely a reference, unless it is within that resource. */
export const memberShouldReferenceResource: Rule = {
  id: "MemberShouldReferenceResource",
  check({ index, warning }) {
    for (const [key, resources] of byIdentifier(index.ofType("resource"))) {
      const [name, target] = key.split(" ");
      for (const member of index.once(membersByName, target).get(name) ?? []) {
        const container = index.containerOf(member);
        const known = new Set(referencesOf(container).map(({ resource }) => resource));
        for (const user of index.once(resourcesAbove, container)) {
          for (const id of [user.id, ...user.resources]) known.add(id);
        }
        const likely = resources.filter(({ id }) => !known.has(id));
        if (likely.length > 0)
          warning(
            member,
            `${name} seems to identify ${listed(likely)}, which @references on ${container.id} should say`,
          );
      }
    }
  },
};

function membersByName(index: ModelIndex, target: string): Map<string, MemberShape[]> {
  return groupBy(index.targeting(target), ({ name }) => name);
}

function resourcesAbove(index: ModelIndex, start: Shape): ResourceShape[] {
  // A set's iterator also visits what is added on the way.
  const above = new Set([start]);
  for (const { id } of above) {
    for (const { from } of index.linksTo(id)) above.add(from);
    for (const member of index.targeting(id)) above.add(index.containerOf(member));
  }
  return [...above].filter((shape) => shape.type === "resource");
}
