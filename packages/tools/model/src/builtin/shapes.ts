import { lazy } from "@swage/codec";
import {
  type MemberShape,
  type NodeObject,
  namespaceOf,
  PRELUDE,
  type Shape,
  type SourceLocation,
  TRAIT,
  type Trait,
} from "@swage/shapes";
import type { Model } from "../model";
import type { Definition, TraitSettings } from "./define";
import { NAMESPACES } from "./namespaces";

const namespaces = new Map<string, ReadonlyMap<string, Definition>>();

/** The definitions in one built-in namespace, by absolute id. A model pays only for the namespaces that it uses. */
export function definitionsIn(namespace: string): ReadonlyMap<string, Definition> | undefined {
  const known = namespaces.get(namespace);
  if (known || !NAMESPACES.some(([name]) => name === namespace)) return known;
  const definitions = new Map<string, Definition>();
  for (const [, define] of NAMESPACES.filter(([name]) => name === namespace)) {
    const part = define();
    for (const name in part) definitions.set(`${namespace}#${name}`, part[name]);
  }
  namespaces.set(namespace, definitions);
  return definitions;
}

/** A built-in definition has what its shape cannot say: how a load treats it. */
export function builtinDefinition(id: string): Definition | undefined {
  return definitionsIn(namespaceOf(id))?.get(id);
}

export const builtinIds: () => readonly string[] = /* @__PURE__ */ lazy(() =>
  [...new Set(NAMESPACES.map(([name]) => name))].flatMap((name) => [...(definitionsIn(name)?.keys() ?? [])]),
);

const built = new Map<string, Shape>();

/** A shape or trait that a model can use without defining it. Each is made when it is first asked for. */
export function builtinShape(id: string): Shape | undefined {
  let shape = built.get(id);
  if (shape) return shape;
  const definition = builtinDefinition(id);
  if (!definition) return undefined;
  shape = build(id, definition);
  built.set(id, shape);
  return shape;
}

export const builtinShapes: () => ReadonlyMap<string, Shape> = /* @__PURE__ */ lazy(() => {
  return new Map(builtinIds().map((id) => [id, builtinShape(id) as Shape]));
});

export const BUILTINS: NonNullable<Model["builtins"]> = { get: builtinShape, keys: builtinIds };

/** Whether a shape or member is a built-in one, and not a model's own of the same id. */
export function isBuiltin({ location }: Shape | MemberShape): boolean {
  return location.line === 0 && location.file.startsWith("<");
}

/** The shape with this id, such as the definition of a trait: the model's own, or else the built-in one. */
export function definitionOf({ shapes }: Pick<Model, "shapes">, id: string): Shape | undefined {
  return shapes.get(id) ?? builtinShape(id);
}

function build(id: string, definition: Definition): Shape {
  const [namespace] = id.split("#");
  const location: SourceLocation = { file: `<${namespace}>`, line: 0, column: 0 };
  const resolve = (name: string): string => {
    if (name.includes("#")) return name;
    return `${builtinDefinition(`${namespace}#${name}`) ? namespace : PRELUDE}#${name}`;
  };
  const traitsOf = (values: NodeObject = {}): Map<string, Trait> =>
    new Map(Object.entries(values).map(([name, value]) => [resolve(name), { value, location }]));

  const traits = traitsOf(definition.traits);
  if (definition.trait) traits.set(TRAIT, { value: traitValue(definition.trait, resolve), location });
  else if (!definition.public) traits.set("smithy.api#private", { value: {}, location });
  const members = new Map<string, MemberShape>();
  for (const [name, member] of Object.entries(definition.members ?? {})) {
    const { target, traits } = typeof member === "string" ? { target: member, traits: undefined } : member;
    members.set(name, { id: `${id}$${name}`, name, target: resolve(target), location, traits: traitsOf(traits) });
  }
  return { id, location, traits, mixins: [], type: definition.type, members };
}

function traitValue({ on, conflicts, ...rest }: TraitSettings, resolve: (name: string) => string): NodeObject {
  return {
    ...(on && { selector: typeof on === "string" ? on : on.selector }),
    ...(conflicts && { conflicts: conflicts.map(resolve) }),
    ...rest,
  };
}
