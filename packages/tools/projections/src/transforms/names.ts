import { asText, fieldOf, isShapeId, type Model, nameOf } from "@swage/model";
import { type AnyShape, graphOf } from "@swage/selector";
import type { Settings } from "@swage/validation";
import { byShapeId, shapeIdIn, taggedWith } from "../arguments";
import { closureOf } from "../closures";
import { inPrelude, mapShapes } from "../edit/map";
import { renameShapes as rename } from "../edit/rename";
import { type Transform, TransformError } from "../transform";

/** Members go with their shapes, and a built-in trait keeps its id. */
const canMove = (model: Model, shape: AnyShape): boolean => model.shapes.has(shape.id) && !inPrelude(shape);

function namespaceIn(args: Settings): string {
  const namespace = args.requiredText("namespace");
  return isShapeId(`${namespace}#A`) ? namespace : args.fail("namespace", "must be a namespace such as example.api");
}

function moves(
  model: Model,
  shapes: Set<AnyShape>,
  namespace: string,
  newName: (id: string) => string | undefined,
): Map<string, string> {
  return new Map(
    [...shapes]
      .filter((shape) => canMove(model, shape))
      .map(({ id }) => [id, `${namespace}#${newName(id) ?? nameOf(id)}`]),
  );
}

export const renameShapes: Transform = {
  help: "Gives shapes new ids",
  args: ["renamed"],
  plan(args) {
    const renamed = byShapeId(args, "renamed", (entries, id) => {
      const to = shapeIdIn(entries, id, entries.requiredText(id));
      return `${id}${to}`.includes("$") || inPrelude({ id }) || inPrelude({ id: to })
        ? entries.fail(id, "cannot be renamed to or from a member or the prelude")
        : to;
    });
    return (model) => {
      const missing = [...renamed.keys()].find((id) => !model.shapes.has(id));
      if (missing) throw new TransformError(`the model has no shape ${missing}`);
      return rename(model, renamed);
    };
  },
};

export const flattenNamespaces: Transform = {
  help: "Moves all that a service reaches into one namespace, under the service's names for it",
  args: ["namespace", "service", "includeTagged"],
  plan(args) {
    const namespace = namespaceIn(args);
    const id = shapeIdIn(args, "service", args.requiredText("service"));
    const isTagged = taggedWith(args, "includeTagged");
    return (model) => {
      const service = model.shapes.get(id);
      if (service?.type !== "service") throw new TransformError(`the model has no service ${id}`);
      const renamed = moves(model, graphOf(model).closure([service]), namespace, (each) => service.rename.get(each));
      const taken = new Set(renamed.values());
      const tagged = new Set([...model.shapes.values()].filter((shape) => isTagged(shape) && !renamed.has(shape.id)));
      for (const [from, to] of moves(model, tagged, namespace, () => undefined)) {
        if (!taken.has(to)) renamed.set(from, to);
        taken.add(to);
      }
      return rename(
        mapShapes(model, (shape) => (shape === service ? { ...service, rename: new Map() } : shape)),
        renamed,
      );
    };
  },
};

export const flattenClosureNamespaces: Transform = {
  help: "Moves the shapes of one of the `shapeClosures` into one namespace",
  args: ["namespace", "closure"],
  plan(args) {
    const [namespace, id] = [namespaceIn(args), args.requiredText("closure")];
    return (model) => {
      const closure = closureOf(model, id);
      return rename(
        model,
        moves(model, closure.shapes, namespace, (each) => asText(fieldOf(closure.rename, each))),
      );
    };
  },
};
