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
  type Holder,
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
export { assembleModel, assembleServices, createModel, mergeSources } from "./assemble";
export { builtinShape, builtinShapes, definitionOf, isBuiltin } from "./builtin/shapes";
export { findCycles } from "./cycles";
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
export type { Finding, Severity, ValidationEvent, ValuePath } from "./events";
export { parseJson } from "./json/reader";
export { writeShape } from "./json/write-ast";
export type { LoadOptions, ModelLimits } from "./limits";
export { loadModel } from "./load";
export { inheritable } from "./merge/shapes";
export { inheritTraits } from "./merge/traits";
export { type AstOptions, findHolder, type Model, operationsOf, servicesOf } from "./model";
export { type ModelSource, sourceOf } from "./model-source";
export type { Origin } from "./origin";
export { inSourceOrder } from "./report";
export { append, clashes, groupBy, listed } from "./rules/groups";
export { hostPrefixOf, isInBody, protocolUsing, type Template, uriOf } from "./rules/http";
export { CONSTANT_NAME } from "./rules/load/enum-shape";
export { LOAD_RULES } from "./rules/load/list";
export { reportCycles } from "./rules/load/recursion";
export type { Link, ModelIndex } from "./rules/model-index";
export type { EventDetails, Rule, RuleContext } from "./rules/rule";
export { reportersOf, runRule } from "./rules/run";
export { hasTrait, isString, memberOf, membersOf, traitId, traitOf, traitText, traitValue } from "./rules/traits";
export { Source } from "./source";
export { fixedMembers, propertiesOf } from "./statements";
export { ValueChecker } from "./values/checker";
export { isBase64 } from "./values/forms";
export { patternTest } from "./values/patterns";
export { reportProblems } from "./values/report";
