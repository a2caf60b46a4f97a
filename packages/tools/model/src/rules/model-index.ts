import { forEachLink, parseSelector, type Relationship, type Selector, SelectorSyntaxError } from "@swage/selector";
import type { DataShape, Holder, MemberShape, OperationShape, ResourceShape, ServiceShape, Shape } from "@swage/shapes";
import { definitionOf, isBuiltin } from "../builtin/shapes";
import { type Model, operationsOf } from "../model";
import { append } from "./groups";
import { traitId } from "./traits";

/** A mention of a shape by a service, resource or operation, or as a mixin. */
export interface Link {
  readonly from: Shape;
  readonly relationship: Relationship;
}

type ShapeOfType<Type> = Type extends DataShape["type"] ? DataShape : Extract<Shape, { type: Type }>;

const NONE: readonly never[] = [];

/** The model's own shapes, gathered in one pass so that a rule looks only at those that concern it. */
export class ModelIndex {
  readonly shapes: Shape[] = [];
  /** By the id of a trait that they have. */
  readonly holders = new Map<string, Holder[]>();
  /** By the id of their target. */
  readonly members = new Map<string, MemberShape[]>();
  /** By the id that they name. */
  readonly links = new Map<string, Link[]>();
  readonly #types = new Map<string, Shape[]>();
  readonly #memos = new Map<unknown, Map<unknown, unknown>>();

  constructor(readonly model: Model) {
    let holder: Holder;
    const addTrait = (_: unknown, id: string): void => append(this.holders, id, holder);
    const addMember = (member: MemberShape): void => {
      holder = member;
      member.traits.forEach(addTrait);
      append(this.members, member.target, member);
    };
    const addLink = (id: string, relationship: Relationship): void =>
      append(this.links, id, { from: holder as Shape, relationship });
    model.shapes.forEach((shape) => {
      if (isBuiltin(shape)) return;
      holder = shape;
      this.shapes.push(shape);
      append(this.#types, shape.type, shape);
      shape.traits.forEach(addTrait);
      if (shape.mixins.length > 0 || !("members" in shape)) forEachLink(shape, addLink);
      if ("members" in shape) shape.members.forEach(addMember);
    });
  }

  ofType<Type extends Shape["type"]>(type: Type): readonly ShapeOfType<Type>[] {
    return (this.#types.get(type) ?? NONE) as readonly ShapeOfType<Type>[];
  }

  withTrait(name: string): readonly Holder[] {
    return this.holders.get(traitId(name)) ?? NONE;
  }

  /** The shapes of one type that have a trait, each with its value. See `traitValue` on narrowing that. */
  uses<Type extends Shape["type"], Value>(type: Type, name: string): [ShapeOfType<Type>, Value][] {
    const id = traitId(name);
    return this.withTrait(id)
      .filter((holder) => "type" in holder && holder.type === type)
      .map((shape) => [shape as ShapeOfType<Type>, shape.traits.get(id)?.value as Value]);
  }

  membersWith(name: string): MemberShape[] {
    return this.withTrait(name).filter((holder) => "target" in holder);
  }

  /** The shapes that have a member with a trait. */
  containersOf(name: string): Set<DataShape> {
    return new Set(this.membersWith(name).map((member) => this.containerOf(member)));
  }

  targeting(id: string): readonly MemberShape[] {
    return this.members.get(id) ?? NONE;
  }

  linksTo(id: string): readonly Link[] {
    return this.links.get(id) ?? NONE;
  }

  /** The model's shape, or else the built-in one. */
  get(id: string): Shape | undefined {
    return definitionOf(this.model, id);
  }

  targetOf(member: MemberShape | undefined): Shape | undefined {
    return member && this.get(member.target);
  }

  containerOf({ id, name }: MemberShape): DataShape {
    return this.get(id.slice(0, -name.length - 1)) as DataShape;
  }

  /** `compute` is called once for each model and key. */
  once<Key, Result>(compute: (index: ModelIndex, key: Key) => Result, key: Key): Result {
    const results = this.#memos.get(compute) ?? new Map();
    this.#memos.set(compute, results);
    if (!results.has(key)) results.set(key, compute(this, key));
    return results.get(key);
  }

  /** A selector, or what is wrong with its text. */
  selector(text: string): Selector | SelectorSyntaxError {
    return this.once(parse, text);
  }

  operationsOf(service: ServiceShape): readonly OperationShape[] {
    return this.once(operations, service);
  }

  /** The resources of a service at any depth. */
  resourcesOf(service: ServiceShape): readonly ResourceShape[] {
    return this.once(resources, service);
  }

  /** The service and every shape that it leads to, without members. */
  closureOf(service: ServiceShape): ReadonlySet<Shape> {
    return this.once(closure, service);
  }
}

function parse(_: ModelIndex, text: string): Selector | SelectorSyntaxError {
  try {
    return parseSelector(text);
  } catch (error) {
    if (error instanceof SelectorSyntaxError) return error;
    throw error;
  }
}

function operations({ model }: ModelIndex, service: ServiceShape): OperationShape[] {
  return operationsOf(model, service);
}

function resources({ model }: ModelIndex, service: ServiceShape): ResourceShape[] {
  const found: ResourceShape[] = [];
  // A set's iterator also visits what is added on the way.
  const ids = new Set(service.resources);
  for (const id of ids) {
    const shape = model.shapes.get(id);
    if (shape?.type !== "resource") continue;
    found.push(shape);
    for (const child of shape.resources) ids.add(child);
  }
  return found;
}

function closure({ model }: ModelIndex, service: ServiceShape): Set<Shape> {
  const found = new Set<Shape>([service]);
  const add = (id: string): void => {
    const shape = model.shapes.get(id);
    if (shape) found.add(shape);
  };
  const addTarget = ({ target }: MemberShape): void => add(target);
  found.forEach((shape) => {
    if (shape.mixins.length > 0 || !("members" in shape)) forEachLink(shape, add);
    if ("members" in shape && shape.type !== "enum" && shape.type !== "intEnum") shape.members.forEach(addTarget);
  });
  return found;
}

const indexes = new WeakMap<Model, ModelIndex>();

export function indexOf(model: Model): ModelIndex {
  const index = indexes.get(model) ?? new ModelIndex(model);
  indexes.set(model, index);
  return index;
}
