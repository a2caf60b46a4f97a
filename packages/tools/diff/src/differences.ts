import {
  type DataShape,
  equalValues,
  type MemberShape,
  type Model,
  membersOf,
  type NodeValue,
  type Shape,
} from "@swage/model";
import { type AnyShape, forEachLink, graphOf, isMember, typeOf } from "@swage/selector";
import { isOwn, ownShapes } from "@swage/validation";

/** A trait's value on each side, undefined where the shape lacks it. */
export interface TraitChange {
  readonly before: NodeValue | undefined;
  readonly after: NodeValue | undefined;
}

export interface ShapeChange<S extends AnyShape = AnyShape> {
  readonly before: S;
  readonly after: S;
  /** The traits that were added, removed or changed, by id. */
  readonly traits: ReadonlyMap<string, TraitChange>;
}

/** Shapes and members, paired by id. Built-in ones are left out, so dropping a model's own copy of one is no change. */
export interface Differences {
  readonly added: readonly AnyShape[];
  readonly removed: readonly AnyShape[];
  readonly changed: readonly ShapeChange[];
}

const ENUM = "smithy.api#enum";

/** What the properties of built-in traits mean when they are left out, so that writing one out is no change. */
const IMPLIED: Readonly<Record<string, object>> = {
  "smithy.api#http": { code: 200 },
  "smithy.api#retryable": { throttling: false },
  "smithy.api#cors": { origin: "*", maxAge: 600, additionalAllowedHeaders: [], additionalExposedHeaders: [] },
  "aws.api#arn": { absolute: false, noRegion: false, noAccount: false, reusable: false },
};

export function findDifferences(oldModel: Model, newModel: Model): Differences {
  const [oldGraph, newGraph] = [graphOf(oldModel), graphOf(newModel)];
  const removed: AnyShape[] = [];
  const changed: ShapeChange[] = [];
  for (const before of withMembers(oldModel)) {
    const after = newGraph.get(before.id);
    if (!after) removed.push(before);
    else if (isOwn(newModel, after) && !equalShapes(before, after)) changed.push(changeOf(before, after));
  }
  return { added: withMembers(newModel).filter(({ id }) => !oldGraph.get(id)), removed, changed };
}

function withMembers(model: Model): AnyShape[] {
  return ownShapes(model).flatMap((shape) => [shape, ...membersOf(shape)]);
}

export function changeOf<S extends AnyShape>(before: S, after: S): ShapeChange<S> {
  const traits = new Map<string, TraitChange>();
  for (const id of new Set([...before.traits.keys(), ...after.traits.keys()])) {
    // An enum shape's members take the place of @enum, and are compared with it elsewhere.
    if (id === ENUM && (typeOf(before) === "enum" || typeOf(after) === "enum")) continue;
    if (!equalTrait(id, before, after))
      traits.set(id, { before: before.traits.get(id)?.value, after: after.traits.get(id)?.value });
  }
  return { before, after, traits };
}

function equalTrait(id: string, before: AnyShape, after: AnyShape): boolean {
  const [a, b] = [before.traits.get(id)?.value, after.traits.get(id)?.value];
  if (a === undefined || b === undefined) return false;
  return (
    equalValues(a, b) ||
    (id in IMPLIED && equalValues(Object.assign({}, IMPLIED[id], a), Object.assign({}, IMPLIED[id], b)))
  );
}

function equalShapes(before: AnyShape, after: AnyShape): boolean {
  if (typeOf(before) !== typeOf(after) || before.traits.size !== after.traits.size) return false;
  for (const id of before.traits.keys()) if (!equalTrait(id, before, after)) return false;
  if (isMember(before) || isMember(after)) return isMember(before) && isMember(after) && before.target === after.target;
  const [old, now] = [membersOf(before), membersOf(after)];
  return (
    old.length === now.length &&
    old.every((member, index) => member.name === now[index].name && equalShapes(member, now[index])) &&
    outlineOf(before) === outlineOf(after)
  );
}

/** All of a shape but its traits and members, in no order. */
function outlineOf(shape: Shape): string {
  const parts: string[] = [];
  forEachLink(shape, (id, relationship) => parts.push(`${relationship} ${id}`));
  if (shape.type === "service") for (const part of [shape.version, ...shape.rename]) parts.push(`${part}`);
  if (shape.type === "resource") for (const part of [...shape.identifiers, ...shape.properties]) parts.push(`${part}`);
  return parts.sort().join("\n");
}

/** The changes of shapes that have one of these types on both sides. */
export function changesOf<const Type extends ReturnType<typeof typeOf>>(
  changed: readonly ShapeChange[],
  ...types: readonly Type[]
): ShapeChange<OfType<Type>>[] {
  const fits = (shape: AnyShape): boolean => types.includes(typeOf(shape) as Type);
  return changed.filter((change): change is ShapeChange<OfType<Type>> => fits(change.before) && fits(change.after));
}

type OfType<Type> = Type extends "member"
  ? MemberShape
  : Type extends DataShape["type"]
    ? DataShape
    : Extract<Shape, { type: Type }>;
