export { readSources } from "#platform";
export { assembleModel, createModel, type ModelSource, mergeSources } from "./assemble";
export { builtinShapes, definitionOf } from "./builtin/shapes";
export { decodeSource } from "./decode-source";
export { type Diagnostic, formatDiagnostic, formatExcerpt, formatLocation, ModelError, printable } from "./diagnostics";
export type { Severity, ValidationEvent, ValuePath } from "./events";
export { ExactDecimal } from "./exact-decimal";
export { isIdentifier, isShapeId, nameOf, namespaceOf, PRELUDE, rootOf, traitName, UNIT } from "./ids";
export { parseJson } from "./json/reader";
export { formatJson } from "./json/writer";
export type { LoadOptions } from "./limits";
export { loadModel } from "./load";
export { inheritable } from "./merge/shapes";
export { inheritTraits } from "./merge/traits";
export { type AstOptions, findHolder, type Model, operationsOf, servicesOf } from "./model";
export { isNumber } from "./numbers";
export type { EventDetails, Holder, Rule, RuleContext } from "./rules/rule";
export { runRule } from "./rules/run";
export type {
  DataShape,
  MemberShape,
  NodeObject,
  NodeValue,
  OperationShape,
  ResourceShape,
  ServiceShape,
  Shape,
  SourceLocation,
  Trait,
} from "./shapes";
export { Source } from "./source";
export { closest, didYouMean } from "./suggest";
export { asList, asText, equalValues, fieldOf, isObject } from "./values";
