export { loadModel } from "#platform";
export { assembleModel, type ModelSource } from "./assemble";
export { decodeSource } from "./decode-source";
export { type Diagnostic, formatDiagnostic, ModelError } from "./diagnostics";
export { parseJson } from "./json/reader";
export type { LoadOptions } from "./limits";
export { type AstOptions, type Model, operationsOf, servicesOf } from "./model";
export {
  type DataShape,
  ExactDecimal,
  type MemberShape,
  type NodeObject,
  type NodeValue,
  type OperationShape,
  type ResourceShape,
  type ServiceShape,
  type Shape,
  type SourceLocation,
  type Trait,
} from "./shapes";
