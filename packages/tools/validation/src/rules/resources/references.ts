import {
  type Holder,
  isString,
  listed,
  type ModelIndex,
  memberOf,
  namespaceOf,
  type Rule,
  type Shape,
  traitValue,
} from "@swage/model";

interface Reference {
  readonly resource: string;
  readonly ids?: Readonly<Record<string, string>>;
}

const trait = "references";

export function referencesOf(shape: Holder): Reference[] {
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
