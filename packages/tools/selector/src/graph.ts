import { type MemberShape, PRELUDE, type Shape, UNIT } from "@swage/shapes";
import { forEachLink, type Relationship } from "./edges";
import { type AnyShape, isMember } from "./shape-types";

/** What a selector needs of a model. Its shapes may not change once they have been looked at. */
export interface SelectorModel {
  readonly shapes: ReadonlyMap<string, Shape>;
  /** Trait definitions and their shapes, which a model uses without listing them. */
  readonly builtins?: { get(id: string): Shape | undefined; keys(): Iterable<string> };
}

export interface Edge {
  readonly from: AnyShape;
  readonly relationship: Relationship;
  readonly to: AnyShape;
}

/** Which edges to follow. With none given, all but `trait`. */
type Relationships = readonly string[] | undefined;
type Visit = (neighbor: AnyShape, relationship: Relationship) => void;
type Index = Map<string, { from: AnyShape; relationship: Relationship }[]>;

const follows = (relationships: Relationships, relationship: Relationship): boolean =>
  relationships ? relationships.includes(relationship) : relationship !== "trait";

/** A model's shapes and members, and what joins them. A reference to a shape that is missing is no edge. */
export class ShapeGraph {
  readonly #model: SelectorModel;
  #all?: AnyShape[];
  #links?: Index;
  #targets?: Index;
  #traits?: Index;

  constructor(model: SelectorModel) {
    this.#model = model;
  }

  /** A shape or member by id, built-in ones included. */
  get(id: string): AnyShape | undefined {
    const shape = this.#root(id);
    if (shape || !id.includes("$")) return shape;
    const [root, name] = id.split("$");
    const container = this.#root(root);
    return container && "members" in container ? container.members.get(name) : undefined;
  }

  containerOf({ id, name }: MemberShape): Shape | undefined {
    return this.#root(id.slice(0, -name.length - 1));
  }

  /** Every shape and member: the model's, the prelude's, and the other built-in ones that those use. */
  all(): readonly AnyShape[] {
    this.#all ??= this.#listAll();
    return this.#all;
  }

  edgesFrom(from: AnyShape, relationships?: readonly Relationship[]): Edge[] {
    const edges: Edge[] = [];
    this.forEachNeighbor(from, relationships, (to, relationship) => edges.push({ from, relationship, to }));
    return edges;
  }

  edgesTo(to: AnyShape, relationships?: readonly Relationship[]): Edge[] {
    const edges: Edge[] = [];
    this.forEachReferrer(to, relationships, (from, relationship) => edges.push({ from, relationship, to }));
    return edges;
  }

  /** The shapes given, and all that they lead to. */
  closure(starts: Iterable<AnyShape>, relationships?: readonly Relationship[]): Set<AnyShape> {
    const found = new Set(starts);
    const add = (shape: AnyShape): unknown => found.add(shape);
    for (const shape of found) this.forEachNeighbor(shape, relationships, add);
    return found;
  }

  /** Visits what `shape` refers to. */
  forEachNeighbor(shape: AnyShape, relationships: Relationships, visit: Visit): void {
    if (relationships?.includes("trait")) for (const id of shape.traits.keys()) this.#visitId(id, "trait", visit);
    if (isMember(shape)) {
      if (follows(relationships, "target") && this.#hasTarget(shape)) this.#visitId(shape.target, "target", visit);
      return;
    }
    if ("members" in shape) {
      if (follows(relationships, "member")) for (const member of shape.members.values()) visit(member, "member");
      if (shape.mixins.length === 0) return;
    }
    forEachLink(shape, (id, relationship) => {
      if (follows(relationships, relationship)) this.#visitId(id, relationship, visit);
    });
  }

  /** Visits what refers to `shape`. Each of the three indexes is built only if it is asked for. */
  forEachReferrer(shape: AnyShape, relationships: Relationships, visit: Visit): void {
    if (isMember(shape)) {
      const container = follows(relationships, "member") && this.containerOf(shape);
      if (container) visit(container, "member");
      return;
    }
    // No built-in shape has links.
    this.#links ??= this.#index(forEachLink, this.#model.shapes.values());
    const indexes = [this.#links];
    if (follows(relationships, "target")) {
      this.#targets ??= this.#index(
        (each, add) => isMember(each) && this.#hasTarget(each) && add(each.target, "target"),
      );
      indexes.push(this.#targets);
    }
    if (follows(relationships, "trait")) {
      this.#traits ??= this.#index(({ traits }, add) => {
        for (const id of traits.keys()) add(id, "trait");
      });
      indexes.push(this.#traits);
    }
    for (const index of indexes) {
      for (const { from, relationship } of index.get(shape.id) ?? []) {
        if (follows(relationships, relationship)) visit(from, relationship);
      }
    }
  }

  #root(id: string): Shape | undefined {
    return this.#model.shapes.get(id) ?? this.#model.builtins?.get(id);
  }

  #visitId(id: string, relationship: Relationship, visit: Visit): void {
    const shape = this.get(id);
    if (shape) visit(shape, relationship);
  }

  /** The members of an enum target Unit only as a matter of form. */
  #hasTarget(member: MemberShape): boolean {
    const type = member.target === UNIT && this.containerOf(member)?.type;
    return type !== "enum" && type !== "intEnum";
  }

  #index(
    list: (shape: AnyShape, add: (id: string, relationship: Relationship) => void) => void,
    shapes: Iterable<AnyShape> = this.all(),
  ): Index {
    const index: Index = new Map();
    let from: AnyShape;
    const add = (id: string, relationship: Relationship): void => {
      const entries = index.get(id);
      if (entries) entries.push({ from, relationship });
      else index.set(id, [{ from, relationship }]);
    };
    for (from of shapes) list(from, add);
    return index;
  }

  #listAll(): AnyShape[] {
    const { shapes, builtins } = this.#model;
    const all: AnyShape[] = [];
    const met = new Set<string>();
    const use = (id: string): void => {
      if (met.has(id) || shapes.has(id)) return;
      met.add(id);
      const builtin = builtins?.get(id);
      if (builtin) all.push(builtin);
    };
    for (const shape of shapes.values()) all.push(shape);
    for (const id of builtins?.keys() ?? []) if (id.startsWith(`${PRELUDE}#`)) use(id);
    // An array's iterator also visits what is added on the way.
    for (const shape of all) {
      for (const id of shape.traits.keys()) use(id);
      if (isMember(shape)) use(shape.target);
      else if ("members" in shape) for (const member of shape.members.values()) all.push(member);
      forEachLink(shape, use);
    }
    return all;
  }
}

const graphs = /* @__PURE__ */ new WeakMap<SelectorModel["shapes"], ShapeGraph>();

/** The one graph of a model's shapes. It costs nothing until it is asked something. */
export function graphOf(model: SelectorModel): ShapeGraph {
  const graph = graphs.get(model.shapes) ?? new ShapeGraph(model);
  graphs.set(model.shapes, graph);
  return graph;
}
