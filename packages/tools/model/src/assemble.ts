import { formatJson, type NodeObject, withToJson } from "@swage/shapes";
import { BUILTINS } from "./builtin/shapes";
import { ModelError } from "./diagnostics";
import type { Finding } from "./events";
import { parseIdl } from "./idl/parse-idl";
import { isJson, parseAst } from "./json/parse-ast";
import { writeAst } from "./json/write-ast";
import { type LoadOptions, limitsOf } from "./limits";
import { Catalog } from "./merge/catalog";
import { buildShapes } from "./merge/merge";
import { mergeMetadata } from "./merge/metadata";
import { checkNames } from "./merge/names";
import { joinPlainAsts } from "./merge/plain";
import type { Model } from "./model";
import { type ModelSource, sourceOf } from "./model-source";
import { Origin } from "./origin";
import { diagnosticsOf, Report } from "./report";
import { LOAD_RULES } from "./rules/load/list";
import { runRule } from "./rules/run";
import { sparingUnused } from "./unused-dependencies";

export interface MergedSources {
  readonly model: Model;
  /** What parsing and merging found. No rule has run. */
  readonly findings: readonly Finding[];
  readonly origin: Origin;
}

/** Merges and checks IDL and JSON AST texts as one model. Throws a `ModelError` with every problem found. */
export function assembleModel(texts: readonly ModelSource[], options?: LoadOptions): Model {
  return checkLoaded(mergeSources(texts, options), (finding) => finding);
}

/** `assembleModel` for a generator, which can do without a dependency that no service uses. */
export function assembleServices(texts: readonly ModelSource[]): Model {
  const merged = mergeSources(texts);
  return checkLoaded(merged, sparingUnused(merged.model));
}

function checkLoaded({ model, findings, origin }: MergedSources, weigh: (finding: Finding) => Finding): Model {
  const broken = LOAD_RULES.flatMap((rule) => runRule(rule, model, origin, true)).map(weigh);
  const diagnostics = diagnosticsOf([...findings, ...broken], origin.sources);
  if (diagnostics.some(({ severity }) => severity === "error")) throw new ModelError(diagnostics);
  return createModel(model.shapes, model.metadata, diagnostics);
}

/** As much of a model as its sources give, however wrong they are. */
export function mergeSources(texts: readonly ModelSource[], options?: LoadOptions): MergedSources {
  const limits = limitsOf(options);
  const sources = texts.map(sourceOf);
  const report = new Report();
  const plain = joinPlainAsts(sources, limits);
  const files = plain?.files ?? sources.map((source) => (isJson(source) ? parseAst : parseIdl)(source, limits, report));
  const catalog = new Catalog(files);
  const shapes = plain?.shapes ?? buildShapes(files, catalog, limits, report);
  const metadata = mergeMetadata(files, report);
  checkNames(files, catalog, metadata, report);
  return {
    model: createModel(shapes, metadata),
    findings: report.findings,
    origin: new Origin(sources, files, catalog),
  };
}

/** A model of shapes that are already flattened. Nothing is checked. */
export function createModel(shapes: Model["shapes"], metadata: NodeObject, warnings: Model["warnings"] = []): Model {
  const toAst: Model["toAst"] = (options) => withToJson(writeAst({ shapes, metadata }, options));
  return { shapes, builtins: BUILTINS, metadata, warnings, toAst, toJson: (options) => formatJson(toAst(options)) };
}
