export { loadModel } from "#platform";
export { assembleModel, type ModelSource } from "./assemble";
export { decodeSource } from "./decode-source";
export { type Diagnostic, formatDiagnostic, ModelError } from "./diagnostics";
export { ExactDecimal } from "./exact-decimal";
export { parseJson } from "./json/reader";
export type { LoadOptions } from "./limits";
export { type AstOptions, type Model, operationsOf, servicesOf } from "./model";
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
export { closest } from "./suggest";
