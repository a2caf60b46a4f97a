export { randomUuid } from "#platform";
export { httpApiKeyAuth, httpBasicAuth, httpBearerAuth } from "./auth/http-schemes";
export { cachedIdentity } from "./auth/identity";
export { type Call, middleware, type Result } from "./call";
export type { BaseClient, Client, Output } from "./client-type";
export { conceal } from "./conceal";
export { type Config, lowerFirst, parseEndpoint } from "./config";
export type {
  AuthScheme,
  Endpoint,
  ErrorReply,
  Exchange,
  Extension,
  Protocol,
  ProtocolSettings,
  Setup,
  Signer,
} from "./contracts";
export { createClient } from "./create-client";
export { type FakeClient, type FakeHandlers, fakeClient } from "./fake-client";
export { plainInput } from "./input";
export { metadataOf, withResponse } from "./metadata";
export type { CallOptions, ClientOptions, Provided, Timeouts } from "./options";
export { type PaginateOptions, type Paginator, paginate } from "./paginate";
export { hide, messageIn, ServiceError } from "./service-error";
export type { Stack } from "./stack";
export { WaiterError, type WaitOptions, type WaitResult, waitUntil } from "./wait-until";
