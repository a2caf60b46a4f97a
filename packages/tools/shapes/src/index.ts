export { ExactDecimal } from "./exact-decimal";
export {
  DEFAULT,
  ENUM_VALUE,
  isIdentifier,
  isShapeId,
  MIXIN,
  nameOf,
  namespaceOf,
  PRELUDE,
  rootOf,
  TRAIT,
  traitName,
  UNIT,
} from "./ids";
export { formatJson, withToJson } from "./json";
export type {
  DataShape,
  Holder,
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
export { closest, didYouMean } from "./suggest";
export {
  asList,
  asText,
  describeValue,
  equalValues,
  fieldOf,
  isNumber,
  isObject,
  mergeValues,
  type NodeNumber,
} from "./values";
