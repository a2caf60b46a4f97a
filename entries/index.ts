export { ServiceError } from "@swage/bindings";
export {
  type CallOptions,
  type Client,
  type ClientOptions,
  createClient,
  httpApiKeyAuth,
  httpBasicAuth,
  httpBearerAuth,
  type Paginator,
  type Progress,
  paginate,
  progress,
  WaiterError,
  waitUntil,
} from "@swage/client";
export { type Limits, SerdeError } from "@swage/codec";
export {
  type AggregateSchema,
  type Document,
  type InputOf,
  type Members,
  type OneOf,
  type OperationSchema,
  type OutputOf,
  type Problem,
  type ReadonlyDocument,
  redact,
  type Schema,
  type ServiceSchema,
  type SimpleSchema,
  type StreamingInput,
  type StreamingOutput,
  s,
  type Unit,
  ValidationError,
  validate,
} from "@swage/schema";
export type { RequestHandler } from "@swage/transport";
