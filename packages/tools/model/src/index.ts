export {
  asList,
  asText,
  closest,
  type DataShape,
  didYouMean,
  ExactDecimal,
  equalValues,
  fieldOf,
  formatJson,
  isIdentifier,
  isNumber,
  isObject,
  isShapeId,
  type MemberShape,
  type NodeObject,
  type NodeValue,
  nameOf,
  namespaceOf,
  type OperationShape,
  PRELUDE,
  type ResourceShape,
  rootOf,
  type ServiceShape,
  type Shape,
  type SourceLocation,
  type Trait,
  traitName,
  UNIT,
} from "@swage/shapes";
export { readSources } from "#platform";
export { assembleModel, createModel, type ModelSource, mergeSources } from "./assemble";
export { builtinShapes, definitionOf } from "./builtin/shapes";
export { decodeSource } from "./decode-source";
export {
  type Diagnostic,
  fileError,
  formatDiagnostic,
  formatExcerpt,
  formatLocation,
  ModelError,
  printable,
} from "./diagnostics";
export type { Severity, ValidationEvent, ValuePath } from "./events";
export { parseJson } from "./json/reader";
export { writeShape } from "./json/write-ast";
export type { LoadOptions } from "./limits";
export { loadModel } from "./load";
export { inheritable } from "./merge/shapes";
export { inheritTraits } from "./merge/traits";
export { type AstOptions, findHolder, type Model, operationsOf, servicesOf } from "./model";
export type { EventDetails, Holder, Rule, RuleContext } from "./rules/rule";
export { runRule } from "./rules/run";
export { Source } from "./source";
