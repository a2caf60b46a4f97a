import { asText, builtinShapes, fieldOf, type NodeValue, namespaceOf, rootOf, type Shape, UNIT } from "@swage/model";
import { type AnyShape, parseSelector, type SelectorModel, SelectorSyntaxError } from "@swage/selector";
import type { Candidate, Cursor } from "./suggestion";

export const isTrait = (shape: Shape): boolean => shape.traits.has("smithy.api#trait");
export const isMixin = (shape: Shape): boolean => shape.traits.has("smithy.api#mixin");
/** Whether a member, an operation or a service can refer to it. */
export const isUsable = (shape: Shape): boolean => !isTrait(shape) && !isMixin(shape);
export const isData = (shape: Shape): boolean => "members" in shape && isUsable(shape) && shape.id !== UNIT;
export const isError = (shape: Shape): boolean => isUsable(shape) && shape.traits.has("smithy.api#error");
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
  const builtin = [...builtinShapes().values()].filter(({ id }) => !project.declarations.has(id));
  const isVisible = ({ id, traits }: Shape): boolean =>
    !traits.has("smithy.api#private") || namespaceOf(id) === file.outline.namespace;
  return [
    ...new Set(
      project
        .shapes()
        .concat(builtin)
        .filter((shape) => fits(shape) && isVisible(shape)),
    ),
  ];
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
