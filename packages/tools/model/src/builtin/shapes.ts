import { lazy } from "@swage/codec";
import { ModelError } from "../diagnostics";
import { parseIdl } from "../idl/parse-idl";
import { limitsOf } from "../limits";
import { Catalog } from "../merge/catalog";
import { buildShapes } from "../merge/merge";
import type { Model } from "../model";
import { Report } from "../report";
import type { Shape } from "../shapes";
import { Source } from "../source";
import { namespaces } from "./namespaces";
import { prelude } from "./prelude";

/** The shapes and traits that a model can use without defining them. */
export const builtinShapes: () => ReadonlyMap<string, Shape> = /* @__PURE__ */ lazy(() => {
  const others = Object.entries(namespaces()).map(([name, body]) => {
    return new Source(`<${name}>`, `$version: "2"\nnamespace ${name}\n${body}`);
  });
  const sources = [new Source("<smithy.api>", prelude()), ...others];
  const report = new Report(sources);
  const limits = limitsOf(undefined);
  const files = sources.map((source) => parseIdl(source, limits, report));
  const shapes = buildShapes(files, new Catalog(files, new Map()), limits, report);
  if (report.diagnostics().length > 0) throw new ModelError(report.diagnostics());
  return shapes;
});

/** The shape with this id, such as the definition of a trait: the model's own, or else the built-in one. */
export function definitionOf({ shapes }: Pick<Model, "shapes">, id: string): Shape | undefined {
  return shapes.get(id) ?? builtinShapes().get(id);
}
