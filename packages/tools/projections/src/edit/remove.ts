import { asList, fieldOf, findHolder, isObject, type Model, type NodeValue, type Shape, UNIT } from "@swage/model";
import { type AnyShape, graphOf, isMember } from "@swage/selector";
import { type TransformContext, TransformError } from "../transform";
import { inPrelude, mapHolders, mapShapes, withTrait } from "./map";

type Ids = ReadonlySet<string>;

const isCollection = (shape: Shape | undefined): shape is Shape => shape?.type === "list" || shape?.type === "map";

/** A list or map cannot do without its members' targets, so it goes with them. */
function withCollections(model: Model, doomed: readonly AnyShape[]): Ids {
  const graph = graphOf(model);
  const gone = new Set(doomed.filter((shape) => !isMember(shape) || !isCollection(graph.containerOf(shape))));
  for (const shape of gone) {
    graph.forEachReferrer(shape, ["target"], (member) => {
      const container = isMember(member) ? graph.containerOf(member) : undefined;
      if (isCollection(container)) gone.add(container);
    });
  }
  return new Set([...gone].map(({ id }) => id));
}

/** Without the traits whose definitions are gone, and without the entries of traits that name what is gone. */
function cleanTraits<Holder extends AnyShape>(holder: Holder, gone: Ids): Holder {
  let cleaned = holder;
  for (const [id, { value }] of holder.traits) {
    const prune = (
      list: NodeValue | undefined,
      idOf: (item: NodeValue) => unknown,
      wrap: (kept: NodeValue[]) => NodeValue | undefined,
    ): void => {
      const kept = asList(list).filter((item) => !gone.has(idOf(item) as string));
      if (kept.length < asList(list).length) cleaned = withTrait(cleaned, id, wrap(kept));
    };
    // An enum's values are part of its members, and would otherwise turn into their names.
    if (gone.has(id) && id !== "smithy.api#enumValue") cleaned = withTrait(cleaned, id, undefined);
    else if (id === "smithy.api#references")
      prune(
        value,
        (item) => fieldOf(item, "resource"),
        (kept) => kept,
      );
    else if (isObject(value) && (id === "smithy.api#authDefinition" || id === "smithy.api#protocolDefinition")) {
      const { traits, ...rest } = value;
      prune(
        traits,
        (item) => item,
        (kept) => (kept.length > 0 ? { ...rest, traits: kept } : rest),
      );
    }
  }
  return cleaned;
}

function cleanLinks(shape: Shape, gone: Ids): Shape {
  const kept = (ids: readonly string[]): string[] => ids.filter((id) => !gone.has(id));
  const named = (entries: Iterable<[string, string]>): [string, string][] =>
    [...entries].filter(([, id]) => !gone.has(id));
  switch (shape.type) {
    case "operation": {
      const [input, output] = [shape.input, shape.output].map((id) => (gone.has(id) ? UNIT : id));
      return { ...shape, input, output, errors: kept(shape.errors) };
    }
    case "service":
      return {
        ...shape,
        operations: kept(shape.operations),
        resources: kept(shape.resources),
        errors: kept(shape.errors),
        rename: new Map([...shape.rename].filter(([id]) => !gone.has(id))),
      };
    case "resource":
      return {
        ...shape,
        identifiers: new Map(named(shape.identifiers)),
        properties: new Map(named(shape.properties)),
        lifecycle: Object.fromEntries(named(Object.entries(shape.lifecycle))),
        operations: kept(shape.operations),
        collectionOperations: kept(shape.collectionOperations),
        resources: kept(shape.resources),
      };
    default: {
      const members = new Map([...shape.members].filter(([, { id, target }]) => !gone.has(id) && !gone.has(target)));
      if (members.size === 0 && (shape.type === "enum" || shape.type === "intEnum"))
        throw new TransformError(`it would leave the ${shape.type} ${shape.id} with no members`);
      return { ...shape, members };
    }
  }
}

/** Removes shapes, members and trait definitions, built-in ones too, with all that refers to them. */
export function removeShapes(model: Model, doomed: readonly AnyShape[], context: TransformContext): Model {
  if (doomed.length === 0) return model;
  const gone = withCollections(model, doomed);
  const result = mapShapes(model, (shape) => {
    if (gone.has(shape.id)) return undefined;
    if (gone.has("smithy.api#mixin") && shape.mixins.length > 0)
      throw new TransformError(`it removes @mixin, which ${shape.id} needs. Put flattenAndRemoveMixins before it`);
    return mapHolders(cleanLinks(shape, gone), (holder) => cleanTraits(holder, gone));
  });
  for (const { id } of doomed.filter((shape) => isMember(shape) && gone.has(shape.id) && findHolder(result, shape.id)))
    context.warn(id, `${id} stays, since a mixin gives it. Put flattenAndRemoveMixins first to remove it`);
  return result;
}

/** Removes the shapes and members outside the prelude that pass the test. */
export function removeWhere(model: Model, test: (shape: AnyShape) => boolean, context: TransformContext): Model {
  return removeShapes(
    model,
    graphOf(model)
      .all()
      .filter((shape) => !inPrelude(shape) && test(shape)),
    context,
  );
}
