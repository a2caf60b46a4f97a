export { randomUuid } from "#platform";
export { httpApiKeyAuth, httpBasicAuth, httpBearerAuth } from "./auth/http-schemes";
export { cachedIdentity } from "./auth/identity";
export { takesIdentity } from "./auth/offered";
export type { Signer } from "./call";
export { type Call, middleware, type Result } from "./call";
export type { BaseClient, CallArguments, Client, Output } from "./client-type";
export { conceal, maskError } from "./conceal";
export { atLeast, check as checkOptions, parseEndpoint, typed } from "./config";
export type { AuthScheme, Extension, OptionRules } from "./contracts";
export { createClient } from "./create-client";
export { eventStreams } from "./event-streams";
export { type FakeCall, type FakeClient, type FakeHandlers, fakeClient } from "./fake-client";
export { plainInput } from "./input";
export type {
  CallOptions,
  ClientOptions,
  CommonOptions,
  ExtraHeaders,
  HeaderValues,
  Progress,
  Provided,
  ServiceOptions,
  Timeouts,
  Validator,
} from "./options";
export { type PaginateOptions, type Paginator, paginate } from "./paginate";
export type { Config, Setup } from "./setup";
export type { Stack } from "./stack";
export { progress } from "./steps/progress";
export { classify } from "./steps/retry-policy";
export { WaiterError, type WaiterName, type WaitOptions, type WaitResult, waitUntil } from "./wait-until";
