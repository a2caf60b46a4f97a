import {
  createModel,
  equalValues,
  isObject,
  type MemberShape,
  type Model,
  type NodeObject,
  type NodeValue,
  rootOf,
  type Shape,
  writeShape,
} from "@swage/model";
import type { AnyShape } from "@swage/selector";
import { TransformError } from "../transform";
import { inPrelude } from "./map";

type Rename = (id: string) => string;

/** Any string or key that is a renamed id counts, with or without `@idRef`. */
function renameIn(value: NodeValue, rename: Rename): NodeValue {
  if (typeof value === "string") return rename(value);
  if (Array.isArray(value)) return value.map((item) => renameIn(item, rename));
  if (!isObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [rename(key), renameIn(item, rename)]));
}

function renameHolder<Holder extends AnyShape>(holder: Holder, rename: Rename): Holder {
  const traits = new Map(
    [...holder.traits].map(([id, trait]) => [rename(id), { ...trait, value: renameIn(trait.value, rename) }]),
  );
  return { ...holder, id: rename(holder.id), traits };
}

function renameShape(original: Shape, rename: Rename): Shape {
  const shape = { ...renameHolder(original, rename), mixins: original.mixins.map(rename) };
  const named = (entries: Iterable<[string, string]>): [string, string][] =>
    [...entries].map(([name, id]) => [name, rename(id)]);
  switch (shape.type) {
    case "operation":
      return { ...shape, input: rename(shape.input), output: rename(shape.output), errors: shape.errors.map(rename) };
    case "service":
      return {
        ...shape,
        operations: shape.operations.map(rename),
        resources: shape.resources.map(rename),
        errors: shape.errors.map(rename),
        rename: new Map([...shape.rename].map(([id, name]) => [rename(id), name])),
      };
    case "resource":
      return {
        ...shape,
        identifiers: new Map(named(shape.identifiers)),
        properties: new Map(named(shape.properties)),
        lifecycle: Object.fromEntries(named(Object.entries(shape.lifecycle))),
        operations: shape.operations.map(rename),
        collectionOperations: shape.collectionOperations.map(rename),
        resources: shape.resources.map(rename),
      };
    default: {
      const renameMember = (member: MemberShape): MemberShape => ({
        ...renameHolder(member, rename),
        target: rename(member.target),
      });
      return { ...shape, members: new Map([...shape.members].map(([name, member]) => [name, renameMember(member)])) };
    }
  }
}

/** Gives shapes new ids, wherever the old ones stand. Two shapes may get one id only if they are then the same. */
export function renameShapes(model: Model, renamed: ReadonlyMap<string, string>): Model {
  const rename: Rename = (text) => {
    const root = rootOf(text);
    const id = renamed.get(root);
    return id !== undefined && /^(\$\w+)?$/.test(text.slice(root.length)) ? id + text.slice(root.length) : text;
  };
  const shapes = new Map<string, Shape>();
  for (const original of model.shapes.values()) {
    const shape = inPrelude(original) ? original : renameShape(original, rename);
    const other = shapes.get(shape.id);
    if (other && !equalValues(writeShape(other, [], true), writeShape(shape, [], true))) {
      const ids = [...model.shapes.keys()].filter((id) => rename(id) === shape.id);
      throw new TransformError(`${ids.join(" and ")} would both be ${shape.id}`);
    }
    shapes.set(shape.id, shape);
  }
  return createModel(shapes, renameIn(model.metadata, rename) as NodeObject);
}
