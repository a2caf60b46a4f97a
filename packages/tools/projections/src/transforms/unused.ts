import { type Model, servicesOf } from "@swage/model";
import { type AnyShape, connectedShapes, graphOf, isMember, typeOf } from "@swage/selector";
import { taggedWith } from "../arguments";
import { isTrait } from "../edit/map";
import { removeWhere } from "../edit/remove";
import type { Transform } from "../transform";

const isRoot = (shape: AnyShape): boolean =>
  typeOf(shape) === "service" || isTrait(shape) || shape.traits.has("smithy.api#metadata");

/** The definitions of the traits that a service's shapes have, and of those that these definitions have. */
function traitsInUse(model: Model): Set<AnyShape> {
  const graph = graphOf(model);
  return graph.closure(graph.closure(servicesOf(model)), ["trait"]);
}

export const removeUnusedShapes: Transform = {
  help: "Removes the shapes and trait definitions that no service reaches",
  args: ["exportTagged"],
  plan(args) {
    const isExported = taggedWith(args, "exportTagged");
    return (original, context) => {
      // A definition that goes may free the shapes that it used.
      for (let model = original; ; ) {
        const { size } = model.shapes;
        const connected = connectedShapes(graphOf(model), graphOf(model).all().filter(isRoot));
        model = removeWhere(model, (shape) => !isMember(shape) && !connected.has(shape) && !isExported(shape), context);
        const used = traitsInUse(model);
        // As in the reference, the tag keeps a plain shape but lets a trait definition go.
        model = removeWhere(model, (shape) => isTrait(shape) && (!used.has(shape) || isExported(shape)), context);
        if (model.shapes.size === size) return model;
      }
    };
  },
};
