import {
  hasTrait,
  type MemberShape,
  type ModelIndex,
  membersOf,
  type OperationShape,
  type ResourceShape,
  type Shape,
  traitText,
  traitValue,
} from "@swage/model";

/** The operations that act on one instance of a resource. */
export function instanceOperations({ lifecycle, operations }: ResourceShape): string[] {
  return [lifecycle.put, lifecycle.read, lifecycle.update, lifecycle.delete, ...operations].filter(
    (id) => id !== undefined,
  );
}

export function collectionOperations({ lifecycle, collectionOperations }: ResourceShape): string[] {
  return [lifecycle.create, lifecycle.list, ...collectionOperations].filter((id) => id !== undefined);
}

export function allOperations(resource: ResourceShape, index: ModelIndex): OperationShape[] {
  const ids = new Set([...instanceOperations(resource), ...collectionOperations(resource)]);
  return [...ids].map((id) => index.get(id) as OperationShape);
}

/** Whether a member is an identifier of the resource just by its name and target. */
export function isImpliedIdentifier(member: MemberShape, { identifiers }: ResourceShape): boolean {
  return identifiers.get(member.name) === member.target && hasTrait(member, "required");
}

/** From the name of each identifier to the member of a structure that holds it. */
export function identifierMembers(resource: ResourceShape, structure: Shape | undefined): Map<string, MemberShape> {
  const bound = new Map<string, MemberShape>();
  for (const member of membersOf(structure)) {
    const name = traitText(member, "resourceIdentifier");
    if (name !== undefined) bound.set(name, member);
    else if (isImpliedIdentifier(member, resource) && !bound.has(member.name)) bound.set(member.name, member);
  }
  return bound;
}

/** The structure whose members are the properties in an input or output, and the property that each of those holds. */
export function propertyMembers(
  resource: ResourceShape,
  message: string,
  index: ModelIndex,
): [holder: Shape | undefined, names: Map<MemberShape, string>] {
  const outer = index.get(message);
  const holder = index.targetOf(membersOf(outer).find((member) => hasTrait(member, "nestedProperties"))) ?? outer;
  const identifiers = new Set([...identifierMembers(resource, outer).values()].map(({ name }) => name));
  const names = new Map<MemberShape, string>();
  for (const member of membersOf(holder)) {
    const isExempt =
      identifiers.has(member.name) || [...member.traits.keys()].some((id) => hasTrait(index.get(id), "notProperty"));
    if (isExempt && !resource.properties.has(member.name)) continue;
    names.set(member, traitValue<{ name?: string }>(member, "property")?.name ?? member.name);
  }
  return [holder, names];
}
