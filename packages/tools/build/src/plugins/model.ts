import { builtinShapes, formatJson, type Model, type NodeObject, namespaceOf, PRELUDE, writeShape } from "@swage/model";
import type { Plugin } from "./plugin";

export function astText(model: Model, withPrelude: boolean | undefined): string {
  if (!withPrelude) return `${model.toJson()}\n`;
  const ast = model.toAst();
  const prelude = [...builtinShapes().values()].filter(({ id }) => namespaceOf(id) === PRELUDE);
  const shapes = Object.fromEntries(prelude.map((shape) => [shape.id, writeShape(shape, [], true)]));
  return `${formatJson({ ...ast, shapes: { ...(ast.shapes as NodeObject), ...shapes } })}\n`;
}

export const model: Plugin = ({ model, settings, output }) =>
  output.write("model.json", astText(model, settings.flag("includePreludeShapes")));
