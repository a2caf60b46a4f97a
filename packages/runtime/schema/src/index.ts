export { isUnit, s } from "./builders";
export { type BoundHeader, checkConstantHeaders, isHttpToken } from "./constant-headers";
export { compilePattern, identityOf } from "./constraints";
export type { InputOf, MethodsOf, OneOf, OutputOf, StreamingInput, StreamingOutput, Unit } from "./infer";
export {
  asMember,
  elementOf,
  holdsSensitive,
  isEventStream,
  keyOf,
  lowerFirst,
  type Member,
  memberOf,
  membersOf,
  nameOf,
  traitOf,
  viewOf,
} from "./members";
export { compareNumbers, INTEGER_BITS } from "./numbers";
export { formatPath, type Path } from "./path";
export { REDACTED, redact } from "./redact";
export type {
  AggregateSchema,
  Behaviour,
  MemberSchema,
  Members,
  NumberKind,
  OperationSchema,
  Operations,
  Schema,
  ServiceSchema,
  SimpleKind,
  SimpleSchema,
} from "./schema";
export type {
  Cors,
  Document,
  OperationTraits,
  Pagination,
  PathMatcher,
  ReadonlyDocument,
  ServiceTraits,
  TimestampFormat,
  Traits,
  Waiter,
} from "./traits";
export { type Problem, ValidationError, validate } from "./validate";
