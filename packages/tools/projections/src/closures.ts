import { asList, asText, fieldOf, type Model, type NodeValue, namespaceOf } from "@swage/model";
import { type AnyShape, graphOf, select } from "@swage/selector";
import { TransformError } from "./transform";

/** One entry of the `shapeClosures` metadata: all that its roots lead to, and its new names by shape id. */
export function closureOf(model: Model, id: string): { shapes: Set<AnyShape>; rename: NodeValue | undefined } {
  const entry = asList(fieldOf(model.metadata, "shapeClosures")).find((each) => fieldOf(each, "id") === id);
  if (!entry) throw new TransformError(`the model's shapeClosures metadata has no closure ${id}`);
  const graph = graphOf(model);
  const namespaces = asList(fieldOf(entry, "includeNamespaces"));
  const selector = asText(fieldOf(entry, "includeBySelector"));
  const roots = [
    ...graph.all().filter((shape) => namespaces.includes(namespaceOf(shape.id))),
    ...(selector ? select(model, selector) : []),
  ];
  return { shapes: graph.closure(roots), rename: fieldOf(entry, "rename") };
}
