import { lazy } from "@swage/codec";
import {
  type MemberShape,
  type NodeObject,
  PRELUDE,
  type Shape,
  type SourceLocation,
  TRAIT,
  type Trait,
} from "@swage/shapes";
import type { Model } from "../model";
import type { Definition, TraitSettings } from "./define";
import { NAMESPACES } from "./namespaces";

/** The built-in definitions by absolute id, with what a shape cannot say: how a load treats them. */
export const builtinDefinitions: () => ReadonlyMap<string, Definition> = /* @__PURE__ */ lazy(() => {
  const definitions = new Map<string, Definition>();
  for (const [namespace, define] of NAMESPACES) {
    for (const [name, definition] of Object.entries(define())) definitions.set(`${namespace}#${name}`, definition);
  }
  return definitions;
});

const built = new Map<string, Shape>();

/** A shape or trait that a model can use without defining it. Each is made when it is first asked for. */
export function builtinShape(id: string): Shape | undefined {
  let shape = built.get(id);
  if (shape) return shape;
  const definition = builtinDefinitions().get(id);
  if (!definition) return undefined;
  shape = build(id, definition);
  built.set(id, shape);
  return shape;
}

export const builtinShapes: () => ReadonlyMap<string, Shape> = /* @__PURE__ */ lazy(() => {
  return new Map([...builtinDefinitions()].map(([id]) => [id, builtinShape(id) as Shape]));
});

export const BUILTINS: NonNullable<Model["builtins"]> = { get: builtinShape, keys: () => builtinDefinitions().keys() };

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
    return `${builtinDefinitions().has(`${namespace}#${name}`) ? namespace : PRELUDE}#${name}`;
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
