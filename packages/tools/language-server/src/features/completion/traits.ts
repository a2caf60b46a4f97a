import { asList, fieldOf, type MemberShape, rootOf, type Shape } from "@swage/model";
import { type AnyShape, forEachLink, type SelectorModel } from "@swage/selector";
import { traitsOf } from "../../project/sketch";
import { holderOf } from "../slots";
import { isTrait, matcherOf, shapesThat } from "./shapes";
import type { Candidate, Cursor } from "./suggestion";

/** What a member might come to target, before that is written. */
const LIKELY_TARGETS = ["String", "Integer", "Blob", "Timestamp"];
const MOST_NEIGHBOURS = 500;

/** The traits whose selectors match the shape or member at the cursor, but for those that it has or that conflict. */
export function traitsAt(cursor: Cursor): Candidate[] {
  const { project, file, path } = cursor;
  const id = holderOf(project, file, path);
  const shape = id === undefined ? undefined : project.shape(rootOf(id));
  if (!id || !shape) return shapesThat(cursor, isTrait);
  const variants = memberVariants(cursor, shape, id);
  const members = new Map([
    ...("members" in shape ? shape.members : []),
    ...variants.map((each) => [each.name, each] as const),
  ]);
  const model = surroundings(cursor, "members" in shape ? { ...shape, members } : shape);
  const holders: readonly AnyShape[] = variants.length > 0 ? variants : [model.shapes.get(shape.id) ?? shape];
  const present = holders[0].traits;
  return shapesThat(cursor, (trait) => {
    const definition = trait.traits.get("smithy.api#trait")?.value;
    const isWrongVersion = file.outline.version === 2 && trait.id === "smithy.api#box";
    if (definition === undefined || isWrongVersion || (present.has(trait.id) && !present.get(trait.id)?.inherited))
      return false;
    const conflicts = asList(fieldOf(definition, "conflicts")).some((other) =>
      present.has(project.resolve(file, `${other}`)),
    );
    return !conflicts && holders.some(matcherOf(definition, model));
  });
}

/**
 * A model of a shape, the shapes that it leads to, and all that could bind it. That is what the selectors of traits
 * look at, and indexing the rest for them would take most of a completion's time.
 */
function surroundings({ project }: Cursor, centre: Shape): SelectorModel {
  const shapes = new Map([[centre.id, centre]]);
  for (const shape of shapes.values()) {
    if (shapes.size > MOST_NEIGHBOURS) break;
    const ids = "members" in shape ? [...shape.members.values()].map(({ target }) => target) : [];
    forEachLink(shape, (id) => ids.push(id));
    for (const next of ids.flatMap((id) => project.shape(id) ?? []))
      if (!shapes.has(next.id)) shapes.set(next.id, next);
  }
  for (const shape of project.shapes())
    if (!("members" in shape) && shape.id !== centre.id) shapes.set(shape.id, shape);
  return { ...project.lastModel, shapes };
}

/** The member at the cursor, and what it may become: required, or with a target where it has none yet. */
function memberVariants({ project, file, path }: Cursor, shape: Shape, id: string): MemberShape[] {
  const node = path.find((each) => each.kind === "member");
  const known = project.member(id);
  if (!node && !known) return [];
  const scope = { resolve: (written: string): string => project.resolve(file, written) };
  const traits = known?.traits ?? (node ? traitsOf(scope, node, shape.type) : new Map());
  const required = new Map([...traits, ["smithy.api#required", { value: {}, location: shape.location }]]);
  const isTargeted =
    known && (!node || node.target || node.elided || shape.type === "enum" || shape.type === "intEnum");
  const targets = isTargeted ? [known.target] : LIKELY_TARGETS.map((name) => `smithy.api#${name}`);
  return targets.flatMap((target, index) =>
    [traits, required].map((each, second) => {
      const name = index + second === 0 && known ? known.name : `variant${index}_${second}`;
      return { id: `${shape.id}$${name}`, name, target, traits: each, location: shape.location };
    }),
  );
}
