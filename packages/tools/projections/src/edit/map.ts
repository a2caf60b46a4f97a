import {
  createModel,
  type Model,
  type NodeObject,
  type NodeValue,
  namespaceOf,
  PRELUDE,
  type Shape,
} from "@swage/model";
import type { AnyShape } from "@swage/selector";
import { remix } from "./mixins";

export const inPrelude = ({ id }: { id: string }): boolean => namespaceOf(id) === PRELUDE;
export const isTrait = ({ traits }: AnyShape): boolean => traits.has("smithy.api#trait");

export const withMetadata = ({ shapes }: Model, metadata: NodeObject): Model => createModel(shapes, metadata);

/** Edits each shape outside the prelude, or drops it, and carries the changes of mixins to their users. */
export function mapShapes(model: Model, edit: (shape: Shape) => Shape | undefined): Model {
  const shapes = new Map<string, Shape>();
  for (const shape of model.shapes.values()) {
    const edited = inPrelude(shape) ? shape : edit(shape);
    if (edited) shapes.set(shape.id, edited);
  }
  return createModel(remix(model.shapes, shapes), model.metadata);
}

export type HolderEdit = <Holder extends AnyShape>(holder: Holder) => Holder;

/** Edits a shape and each of its members. */
export function mapHolders(shape: Shape, edit: HolderEdit): Shape {
  if (!("members" in shape)) return edit(shape);
  return { ...edit(shape), members: new Map([...shape.members].map(([name, member]) => [name, edit(member)])) };
}

/** The holder with a trait of its own or, for undefined, without it. */
export function withTrait<Holder extends AnyShape>(holder: Holder, id: string, value: NodeValue | undefined): Holder {
  const traits = new Map(holder.traits);
  if (value === undefined) traits.delete(id);
  else traits.set(id, { value, location: traits.get(id)?.location ?? holder.location });
  return { ...holder, traits };
}
