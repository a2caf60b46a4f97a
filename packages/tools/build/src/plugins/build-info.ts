import { formatJson, type NodeObject, type ValidationEvent } from "@swage/model";
import { type AnyShape, byId, graphOf, typeOf } from "@swage/selector";
import type { Plugin } from "./plugin";

function eventInfo({ id, severity, shapeId, message, suppressionReason, location }: ValidationEvent): NodeObject {
  const { file = "N/A", line = 0, column = 0 } = location ?? {};
  return {
    id,
    severity,
    ...(shapeId && { shapeId }),
    message,
    ...(suppressionReason && { suppressionReason }),
    filename: file,
    line,
    column,
  };
}

export const buildInfo: Plugin = ({ projectionName, projection, model, events, output }) => {
  const shapes = graphOf(model).all();
  const idsOf = (test: (shape: AnyShape) => boolean): string[] =>
    shapes
      .filter(test)
      .sort(byId)
      .map(({ id }) => id);
  const applied = new Set(shapes.flatMap(({ traits }) => [...traits.keys()]));
  const info = {
    metadata: model.metadata,
    operationShapeIds: idsOf((shape) => typeOf(shape) === "operation"),
    projection: {
      abstract: projection.abstract,
      imports: projection.imports.map(({ value }) => value),
      plugins: Object.fromEntries([...projection.plugins].map(([id, { value }]) => [id, value])),
      transforms: projection.transforms.map(({ name, args }) => ({ args, name })),
    },
    projectionName,
    resourceShapeIds: idsOf((shape) => typeOf(shape) === "resource"),
    serviceShapeIds: idsOf((shape) => typeOf(shape) === "service"),
    traitDefNames: idsOf(({ traits }) => traits.has("smithy.api#trait")),
    traitNames: idsOf(({ id }) => applied.has(id)),
    validationEvents: events.map(eventInfo),
    version: "1.0",
  };
  return output.write("smithy-build-info.json", `${formatJson(info)}\n`);
};
