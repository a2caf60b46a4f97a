import type { HeaderBag } from "@smithy/types";
import { isBytes } from "@swage/codec";
import {
  authorityOf,
  bytesOf,
  discard,
  type HandleOptions,
  type HttpRequest,
  type HttpResponse,
  lowerCaseNames,
  targetOf,
} from "@swage/transport";
import type { Core } from "../dispatch";
import { Incoming, NO_BYTES } from "../request";
import { relay } from "../streams";
import { tiedTo } from "./leaving";

function incomingOf(request: HttpRequest, { limits }: Core): Incoming {
  const headers = { ...request.headers };
  lowerCaseNames(headers);
  headers.host ??= authorityOf(request);
  const bytes = bytesOf(request.body);
  if (bytes?.length) headers["content-length"] ??= `${bytes.length}`;
  const body = bytes?.length === 0 ? undefined : request.body;
  return new Incoming({ method: request.method, target: targetOf(request), headers, body, raw: request }, limits);
}

async function exchange(
  request: HttpRequest,
  signal: AbortSignal | undefined,
  core: Core,
): Promise<{ response: HttpResponse }> {
  const { status, headers, body = NO_BYTES, trailers } = await tiedTo(signal, incomingOf(request, core), core);
  // The client copies the response, so trailers that come later go into an object that is there already.
  const late: HeaderBag = {};
  const response: HttpResponse = { statusCode: status, headers, body, ...(trailers && { trailers: late }) };
  const ended = (): void => {
    if (trailers) Object.assign(late, trailers());
  };
  if (isBytes(body)) ended();
  else if (trailers) response.body = relay(body, { each: (chunk) => chunk, ended });
  if (signal?.aborted) discard(response.body);
  return { response };
}

export function memoryAdapter(
  core: Core,
): (request: HttpRequest, options?: HandleOptions) => Promise<{ response: HttpResponse }> {
  return (request, { abortSignal: signal } = {}) =>
    new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const abort = (): void => reject(signal?.reason);
      signal?.addEventListener("abort", abort);
      exchange(request, signal, core)
        .finally(() => signal?.removeEventListener("abort", abort))
        .then(resolve, reject);
    });
}
