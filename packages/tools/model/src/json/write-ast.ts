import {
  type DataShape,
  type MemberShape,
  MIXIN,
  type NodeObject,
  type NodeValue,
  namespaceOf,
  PRELUDE,
  type Shape,
} from "@swage/shapes";
import type { AstOptions, Model } from "../model";
import { fixedMembers, hasNamedMembers, LIFECYCLE } from "../statements";

/** The JSON AST of a model, with shapes and traits in the order of their ids. */
export function writeAst({ shapes, metadata }: Pick<Model, "shapes" | "metadata">, options?: AstOptions): NodeObject {
  const flatten = options?.flatten ?? false;
  const written: [string, NodeValue][] = [];
  for (const shape of shapes.values()) {
    if (namespaceOf(shape.id) === PRELUDE || (flatten && shape.traits.has(MIXIN))) continue;
    const mixins = flatten ? [] : shape.mixins.flatMap((id) => shapes.get(id) ?? []);
    written.push([shape.id, writeShape(shape, mixins, flatten)]);
    for (const member of "members" in shape ? shape.members.values() : []) {
      const { traits } = isInherited(member, mixins) ? traitsOf(member, false) : {};
      if (traits) written.push([member.id, { type: "apply", traits }]);
    }
  }
  return { smithy: "2.0", ...filled({ metadata: sorted(Object.entries(metadata)) }), shapes: sorted(written) };
}

/** One shape, without what it has from `mixins`. */
export function writeShape(shape: Shape, mixins: readonly Shape[], flatten: boolean): NodeObject {
  return {
    type: shape.type,
    ...filled({ mixins: targets(mixins.map(({ id }) => id)) }),
    ...("members" in shape ? membersOf(shape, mixins, flatten) : propertiesOf(shape, mixins)),
    ...traitsOf(shape, flatten),
  };
}

function membersOf(shape: DataShape, mixins: readonly Shape[], flatten: boolean): NodeObject {
  const members = Object.fromEntries(
    [...shape.members.values()]
      .filter((member) => !isInherited(member, mixins))
      .map((member) => [member.name, { target: member.target, ...traitsOf(member, flatten) }]),
  );
  if (fixedMembers(shape.type)) return members;
  return hasNamedMembers(shape.type) ? { members } : {};
}

function isInherited({ name }: MemberShape, mixins: readonly Shape[]): boolean {
  return mixins.some((mixin) => "members" in mixin && mixin.members.has(name));
}

function propertiesOf(shape: Exclude<Shape, DataShape>, mixins: readonly Shape[]): NodeObject {
  const own = <Type extends Shape>(owner: Type, select: (shape: Type) => readonly string[]): NodeValue[] => {
    const inherited = new Set(mixins.flatMap((mixin) => select(mixin as Type)));
    return targets(
      select(owner)
        .filter((id) => !inherited.has(id))
        .sort(compareIds),
    );
  };
  switch (shape.type) {
    case "operation":
      return filled({
        input: { target: shape.input },
        output: { target: shape.output },
        errors: own(shape, ({ errors }) => errors),
      });
    case "service": {
      const parents = mixins.filter((mixin) => mixin.type === "service");
      const renamed = [...shape.rename].filter(
        ([id, name]) => parents.findLast(({ rename }) => rename.has(id))?.rename.get(id) !== name,
      );
      return filled({
        version: parents.findLast(({ version }) => version)?.version === shape.version ? undefined : shape.version,
        operations: own(shape, ({ operations }) => operations),
        resources: own(shape, ({ resources }) => resources),
        errors: own(shape, ({ errors }) => errors),
        rename: Object.fromEntries(renamed),
      });
    }
    case "resource":
      return filled({
        identifiers: namedTargets(shape.identifiers),
        properties: namedTargets(shape.properties),
        ...namedTargets(LIFECYCLE.map((name) => [name, shape.lifecycle[name]])),
        operations: own(shape, ({ operations }) => operations),
        collectionOperations: own(shape, ({ collectionOperations }) => collectionOperations),
        resources: own(shape, ({ resources }) => resources),
      });
  }
}

function traitsOf({ traits }: Shape | MemberShape, flatten: boolean): NodeObject {
  const shown = [...traits].filter(([, { inherited }]) => flatten || !inherited);
  return filled({ traits: sorted(shown.map(([id, { value }]) => [id, value])) });
}

function targets(ids: readonly string[]): NodeValue[] {
  return ids.map((target) => ({ target }));
}

function namedTargets(entries: Iterable<readonly [string, string | undefined]>): NodeObject {
  return Object.fromEntries([...entries].flatMap(([name, target]) => (target ? [[name, { target }]] : [])));
}

/** Without the properties that are absent or empty. */
function filled(properties: { [name: string]: NodeObject | NodeValue[] | string | undefined }): NodeObject {
  return Object.fromEntries(
    Object.entries(properties).flatMap(([name, value]) =>
      value && Object.keys(value).length > 0 ? [[name, value]] : [],
    ),
  );
}

function sorted(entries: [string, NodeValue][]): NodeObject {
  return Object.fromEntries(entries.sort(([a], [b]) => compareIds(a, b)));
}

/** Smithy's order: case only breaks ties. */
function compareIds(a: string, b: string): number {
  const [lowerA, lowerB] = [a.toLowerCase(), b.toLowerCase()];
  return (lowerA === lowerB ? a < b : lowerA < lowerB) ? -1 : 1;
}
