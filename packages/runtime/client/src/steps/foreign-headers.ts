import type { HeaderBag } from "@smithy/types";
import { ON_NODE, SerdeError } from "@swage/codec";
import {
  copyRequest,
  decodeHeaderText,
  encodeHeaderText,
  type HttpRequest,
  headerOf,
  type RequestHandler,
  refuseHiddenLineBreak,
} from "@swage/transport";

/** The AWS SDK's handlers give headers to Node or fetch as they are, with one character for each byte. */
export const isSdkHandler = (handler: RequestHandler): boolean => "httpHandlerConfigs" in handler;

/** The request with headers that the handler will send as they were signed. Throws where it would not. */
export function withSendableHeaders(request: HttpRequest, handler: RequestHandler): HttpRequest {
  const headers = isSdkHandler(handler) ? encodeHeaderText(request.headers) : request.headers;
  if (headers === request.headers) {
    if (ON_NODE) refuseHiddenLineBreak(headers);
    return request;
  }
  const overNodeHttp =
    (handler as { metadata?: { handlerProtocol?: string } }).metadata?.handlerProtocol === "http/1.1";
  if (ON_NODE && overNodeHttp && request.body && /[^\t -~]/.test(headerOf(headers, "content-disposition") ?? "")) {
    throw new SerdeError(
      "this requestHandler would garble a content-disposition that is not ASCII: use filename*=UTF-8''… with percent escapes",
    );
  }
  return Object.assign(copyRequest(request), { headers });
}

/** A response's headers as text, with their names in lower case. */
export function readableHeaders(given: HeaderBag | undefined, handler: RequestHandler): HeaderBag {
  const headers = given && isSdkHandler(handler) ? decodeHeaderText(given) : (given ?? {});
  for (const name in headers) {
    if (!/[A-Z]/.test(name)) continue;
    return Object.fromEntries(Object.entries(headers).map(([key, value]) => [key.toLowerCase(), value]));
  }
  return headers;
}
