import { type Model, namespaceOf } from "@swage/model";
import { type AnyShape, typeOf } from "@swage/selector";
import type { Settings } from "@swage/validation";
import { selectorOf, setOf, shapeIdIn, taggedWith, traitIdIn } from "../arguments";
import { closureOf } from "../closures";
import { removeWhere } from "../edit/remove";
import type { Transform } from "../transform";

type Test = (shape: AnyShape) => boolean;
type Choose = (args: Settings) => (model: Model) => Test;

/** A transform that removes the shapes that it chooses, or all the others. */
function filter(does: "include" | "exclude", key: string, help: string, choose: Choose): Transform {
  return {
    help,
    args: [key],
    plan(args) {
      const testFor = choose(args);
      return (model, context) => {
        const isChosen = testFor(model);
        return removeWhere(model, (shape) => isChosen(shape) === (does === "exclude"), context);
      };
    },
  };
}

const byTag: Choose = (args) => {
  const test = taggedWith(args, "tags");
  return () => test;
};

const bySelector: Choose = (args) => {
  const selector = selectorOf(args);
  return (model) => {
    const selected = selector.select(model);
    return (shape) => selected.has(shape);
  };
};

export const excludeShapesByTag = filter(
  "exclude",
  "tags",
  "Removes shapes and members that have any of the tags",
  byTag,
);
export const includeShapesByTag = filter(
  "include",
  "tags",
  "Keeps only shapes and members that have one of the tags",
  byTag,
);
export const excludeShapesBySelector = filter("exclude", "selector", "Removes what a selector matches", bySelector);
export const includeShapesBySelector = filter("include", "selector", "Keeps only what a selector matches", bySelector);

export const excludeShapesByTrait = filter(
  "exclude",
  "traits",
  "Removes shapes and members that have any of the traits",
  (args) => {
    const ids = [...setOf(args, "traits")].map((name) => traitIdIn(args, "traits", name));
    return () =>
      ({ traits }) =>
        ids.some((id) => traits.has(id));
  },
);

export const includeNamespaces = filter(
  "include",
  "namespaces",
  "Keeps only the shapes and traits of these namespaces",
  (args) => {
    const namespaces = setOf(args, "namespaces");
    return () =>
      ({ id }) =>
        namespaces.has(namespaceOf(id));
  },
);

export const includeServices = filter("include", "services", "Removes all other service shapes", (args) => {
  const ids = [...setOf(args, "services")].map((id) => shapeIdIn(args, "services", id));
  return () => (shape) => typeOf(shape) !== "service" || ids.includes(shape.id);
});

export const includeClosures = filter(
  "include",
  "closures",
  "Keeps only the shapes of these `shapeClosures`",
  (args) => {
    const ids = [...setOf(args, "closures")];
    if (ids.length === 0) args.fail("closures", "must name at least one closure");
    return (model) => {
      const closures = ids.map((id) => closureOf(model, id).shapes);
      return (shape) => closures.some((shapes) => shapes.has(shape));
    };
  },
);
