import { createModel, type DataShape, type Shape } from "@swage/model";
import { byShapeId } from "../arguments";
import { toEnumShape, toStringShape } from "../edit/enums";
import { mapShapes, withTrait } from "../edit/map";
import { withoutMixins } from "../edit/mixins";
import { type Transform, TransformError } from "../transform";

const SIMPLE =
  "blob boolean string byte short integer long float double bigInteger bigDecimal timestamp document".split(" ");
const TYPES = [...SIMPLE, "enum", "intEnum", "list", "set", "map", "structure", "union"];

function retype(shape: DataShape, to: string, synthesize: boolean): DataShape | undefined {
  const change = `${shape.type} to ${to}`;
  const type = to as DataShape["type"];
  if (change === "string to enum") return toEnumShape(shape, synthesize);
  if (change === "enum to string") return toStringShape(shape);
  if (change === "list to set") return withTrait(shape, "smithy.api#uniqueItems", {});
  if (change === "structure to union" || change === "union to structure") return { ...shape, type };
  const isSimple = SIMPLE.includes(to) && [...SIMPLE, "enum", "intEnum"].includes(shape.type);
  return isSimple ? { ...shape, type, members: new Map() } : undefined;
}

function expectRetyped(shape: Shape, to: string, synthesize: boolean): Shape {
  const changed = "members" in shape && retype(withoutMixins(shape), to, synthesize);
  if (changed) return changed;
  const reason =
    shape.type === "string" && to === "enum"
      ? ": it needs an @enum whose values all have names, or can be given them"
      : "";
  throw new TransformError(`the ${shape.type} ${shape.id} cannot become of type ${to}${reason}`);
}

export const changeTypes: Transform = {
  help: "Changes the types of shapes",
  args: ["shapeTypes", "synthesizeEnumNames"],
  plan(args) {
    const types = byShapeId(args, "shapeTypes", (entries, id) => entries.oneOf(id, TYPES) as string);
    const synthesize = args.flag("synthesizeEnumNames") ?? false;
    return (model, context) => {
      for (const id of types.keys())
        if (!model.shapes.has(id)) context.warn(id, `the model has no shape ${id} to change`);
      return mapShapes(model, (shape) => {
        const to = types.get(shape.id) ?? shape.type;
        return to === shape.type ? shape : expectRetyped(shape, to, synthesize);
      });
    };
  },
};

export const changeStringEnumsToEnumShapes: Transform = {
  help: "Turns strings with the enum trait into enum shapes, where their values have names",
  args: ["synthesizeNames"],
  plan(args) {
    const synthesize = args.flag("synthesizeNames") ?? false;
    return (model) =>
      mapShapes(model, (shape) => (shape.type === "string" && toEnumShape(withoutMixins(shape), synthesize)) || shape);
  },
};

export const flattenAndRemoveMixins: Transform = {
  help: "Copies what mixins give into the shapes that use them, and removes the mixins",
  args: [],
  plan:
    () =>
    ({ shapes, metadata }) => {
      const kept = [...shapes.values()].filter(({ traits }) => !traits.has("smithy.api#mixin"));
      return createModel(new Map(kept.map((shape) => [shape.id, withoutMixins(shape)])), metadata);
    },
};
