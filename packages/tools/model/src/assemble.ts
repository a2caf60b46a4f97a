import { formatJson, type NodeObject, withToJson } from "@swage/shapes";
import { builtinShapes } from "./builtin/shapes";
import { checkModel } from "./checks/check-model";
import { type Diagnostic, ModelError } from "./diagnostics";
import { parseIdl } from "./idl/parse-idl";
import { parseAst } from "./json/parse-ast";
import { writeAst } from "./json/write-ast";
import { type LoadOptions, limitsOf } from "./limits";
import { Catalog } from "./merge/catalog";
import { buildShapes } from "./merge/merge";
import { mergeMetadata } from "./merge/metadata";
import type { Model } from "./model";
import { Report } from "./report";
import { Source } from "./source";

export interface ModelSource {
  /** The name that diagnostics show. A name that ends in `.json`, or text that starts with `{`, is a JSON AST. */
  readonly file: string;
  readonly text: string;
}

/** Merges and checks IDL and JSON AST texts as one model. Throws a `ModelError` with every problem found. */
export function assembleModel(texts: readonly ModelSource[], options?: LoadOptions): Model {
  const { model, diagnostics } = mergeSources(texts, options);
  if (diagnostics.some(({ severity }) => severity === "error")) throw new ModelError(diagnostics);
  return model;
}

/** As much of a model as its sources give, however wrong they are. */
export function mergeSources(
  texts: readonly ModelSource[],
  options?: LoadOptions,
): { model: Model; diagnostics: Diagnostic[] } {
  const limits = limitsOf(options);
  const sources = texts.map(({ file, text }) => new Source(file, text));
  const report = new Report(sources);
  const files = sources.map((source) => (isJson(source) ? parseAst : parseIdl)(source, limits, report));
  const catalog = new Catalog(files, builtinShapes());
  const shapes = buildShapes(files, catalog, limits, report);
  const metadata = mergeMetadata(files, report);
  checkModel({ files, catalog, shapes, metadata, report });
  const diagnostics = report.diagnostics();
  return { model: createModel(shapes, metadata, diagnostics), diagnostics };
}

/** A model of shapes that are already flattened. Nothing is checked. */
export function createModel(shapes: Model["shapes"], metadata: NodeObject, warnings: Model["warnings"] = []): Model {
  const toAst: Model["toAst"] = (options) => withToJson(writeAst({ shapes, metadata }, options));
  const builtins = { get: (id: string) => builtinShapes().get(id), keys: () => builtinShapes().keys() };
  return { shapes, builtins, metadata, warnings, toAst, toJson: (options) => formatJson(toAst(options)) };
}

function isJson({ file, text }: Source): boolean {
  return /\.json$/i.test(file) || /^\s*\{/.test(text);
}
