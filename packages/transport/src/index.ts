export { defaultTransport } from "#platform";
export { chunksOf, collect, discard } from "./body";
export { AbortError, isConnectionError, TimeoutError } from "./errors";
export { fetchTransport } from "./fetch";
export { copyRequest, type HandleOptions, HttpRequest, type HttpResponse, type RequestHandler } from "./http";
export { lengthOf } from "./length";
export type { TransportOptions } from "./options";
export { streamingOutput } from "./streaming-output";
export { authorityOf, escapeUri, formatQuery, isIpAddress, targetOf, urlOf } from "./uri";
