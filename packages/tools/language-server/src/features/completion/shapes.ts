import { asText, builtinShapes, fieldOf, type NodeValue, namespaceOf, rootOf, type Shape, UNIT } from "@swage/model";
import { type AnyShape, parseSelector, type SelectorModel, SelectorSyntaxError } from "@swage/selector";
import type { Candidate, Cursor } from "./suggestion";

const has = (shape: Shape, trait: string): boolean => shape.traits.has(`smithy.api#${trait}`);

export const isTrait = (shape: Shape): boolean => has(shape, "trait");
export const isMixin = (shape: Shape): boolean => has(shape, "mixin");
/** Whether a member, an operation or a service can refer to it. */
export const isUsable = (shape: Shape): boolean => !isTrait(shape) && !isMixin(shape);
export const isData = (shape: Shape): boolean => "members" in shape && isUsable(shape) && shape.id !== UNIT;
export const isError = (shape: Shape): boolean => isUsable(shape) && has(shape, "error");
export const isText = (shape: Shape): boolean => isUsable(shape) && (shape.type === "string" || shape.type === "enum");
export const ofType =
  (type: string) =>
  (shape: Shape): boolean =>
    shape.type === type && isUsable(shape);

/** The shapes that fit and that the file may see. After a `$`, where `members` allows one, those of the shape before it. */
export function shapesThat(
  { project, file, word }: Cursor,
  fits: (shape: Shape) => boolean,
  members = false,
): Candidate[] {
  if (members && word.includes("$")) {
    const shape = project.shape(project.resolve(file, rootOf(word)));
    const names = shape && "members" in shape ? [...shape.members.keys()] : [];
    return names.map((name) => ({ label: `${rootOf(word)}$${name}`, type: "member" }));
  }
  const builtin = [...builtinShapes().keys()].filter((id) => !project.declarations.has(id));
  const found: Candidate[] = [];
  for (const id of [...project.declarations.keys(), ...builtin]) {
    const shape = project.shape(id);
    if (shape && (!has(shape, "private") || namespaceOf(id) === file.outline.namespace) && fits(shape))
      found.push({ id });
  }
  return found;
}

/** The last model, with the shapes of the cursor's file as they are now, and then `others`. */
export function currentModel({ project, file }: Cursor, ...others: Shape[]): SelectorModel {
  const { lastModel } = project;
  const shapes = new Map(lastModel.shapes);
  for (const shape of [...file.outline.declarations.map(({ id }) => project.shape(id)), ...others])
    if (shape) shapes.set(shape.id, shape);
  return { ...lastModel, shapes };
}

/** Tests shapes by the `selector` in a trait's value. One that is absent or wrong lets all pass. */
export function matcherOf(value: NodeValue | undefined, model: SelectorModel): (shape: AnyShape) => boolean {
  try {
    return parseSelector(asText(fieldOf(value, "selector")) ?? "*").matcher(model);
  } catch (error) {
    if (error instanceof SelectorSyntaxError) return () => true;
    throw error;
  }
}
