export {
  type CallOptions,
  type Client,
  type ClientOptions,
  createClient,
  httpApiKeyAuth,
  httpBasicAuth,
  httpBearerAuth,
  type Paginator,
  paginate,
  ServiceError,
  WaiterError,
  waitUntil,
} from "@swage/client";
export { type Limits, SerdeError } from "@swage/codec";
export {
  type AggregateSchema,
  type Document,
  type InputOf,
  type OneOf,
  type OperationSchema,
  type OutputOf,
  type Problem,
  redact,
  type Schema,
  type ServiceSchema,
  type StreamingInput,
  type StreamingOutput,
  s,
  ValidationError,
  validate,
} from "@swage/schema";
export type { RequestHandler } from "@swage/transport";
