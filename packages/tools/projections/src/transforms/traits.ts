import { createModel, namespaceOf } from "@swage/model";
import { type AnyShape, graphOf, isMember } from "@swage/selector";
import type { Settings } from "@swage/validation";
import { setOf, taggedWith, traitIdIn } from "../arguments";
import { inPrelude, isTrait, mapHolders, mapShapes, withTrait } from "../edit/map";
import { removeShapes, removeWhere } from "../edit/remove";
import type { Step, Transform } from "../transform";

/** Removes the traits that `traits` names, by id or as `namespace#`, or all the others. */
function byName(args: Settings, removeNamed: boolean): Step {
  const names = new Set(
    [...setOf(args, "traits")].map((name) => (name.endsWith("#") ? name : traitIdIn(args, "traits", name))),
  );
  if (!removeNamed) names.add("smithy.api#trait");
  const isNamed = ({ id }: AnyShape): boolean => names.has(id) || names.has(`${namespaceOf(id)}#`);
  return (model, context) =>
    removeShapes(
      model,
      graphOf(model)
        .all()
        .filter((shape) => isTrait(shape) && isNamed(shape) === removeNamed),
      context,
    );
}

function byTag(args: Settings, removeTagged: boolean): Step {
  const isTagged = taggedWith(args, "tags");
  return (model, context) => removeWhere(model, (shape) => isTrait(shape) && isTagged(shape) === removeTagged, context);
}

export const excludeTraits: Transform = {
  help: "Removes traits and their definitions, by id or `namespace#`",
  args: ["traits"],
  plan: (args) => byName(args, true),
};
export const includeTraits: Transform = {
  help: "Keeps only these traits, by id or `namespace#`",
  args: ["traits"],
  plan: (args) => byName(args, false),
};
export const excludeTraitsByTag: Transform = {
  help: "Removes traits whose definitions have any of the tags",
  args: ["tags"],
  plan: (args) => byTag(args, true),
};
export const includeTraitsByTag: Transform = {
  help: "Keeps only the prelude's traits and those whose definitions have one of the tags",
  args: ["tags"],
  plan: (args) => byTag(args, false),
};

export const removeTraitDefinitions: Transform = {
  help: "Removes trait definitions, the shapes that only they use, and the metadata. Applied traits stay",
  args: ["exportTagged"],
  plan(args) {
    const isExported = taggedWith(args, "exportTagged");
    return (model) => {
      const graph = graphOf(model);
      const ownerOf = (shape: AnyShape): AnyShape => (isMember(shape) && graph.containerOf(shape)) || shape;
      const gone = new Set(graph.all().filter((shape) => isTrait(shape) && !isExported(shape)));
      for (const shape of gone) {
        for (const { to } of graph.edgesFrom(shape)) {
          const isOrphan = graph.edgesTo(to).every(({ from }) => ownerOf(from) === to || gone.has(ownerOf(from)));
          if (isOrphan && !inPrelude(to)) gone.add(to);
        }
      }
      return createModel(new Map([...model.shapes].filter(([, shape]) => !gone.has(shape))), {});
    };
  },
};

const CLIENT_OPTIONAL = "smithy.api#clientOptional";

export const makeIdempotencyTokensClientOptional: Transform = {
  help: "Adds @clientOptional to required idempotency tokens",
  args: [],
  plan: () => (model) =>
    mapShapes(model, (shape) =>
      mapHolders(shape, (holder) => {
        const { traits } = holder;
        const lacksIt =
          traits.has("smithy.api#required") &&
          traits.has("smithy.api#idempotencyToken") &&
          !traits.has(CLIENT_OPTIONAL);
        return lacksIt ? withTrait(holder, CLIENT_OPTIONAL, {}) : holder;
      }),
    ),
};
