import { ON_NODE } from "@swage/codec";
import { collect } from "./body";
import { codeOf, connectionError, droppedBody, ignore } from "./errors";
import type { Exchange } from "./exchange";
import { canSend, fetchRequestOf } from "./fetch-request";
import { handlerOf } from "./handler";
import type { RequestHandler } from "./http";
import type { Fetch, TransportOptions } from "./options";
import { isBlob, queueOf } from "./sources";
import { isUnsent } from "./unsent";
import { authorityOf } from "./uri";

/** fetch reports every network failure as a TypeError, with a code only outside browsers. */
function failureOf(error: unknown, { request }: Exchange): unknown {
  const code = ON_NODE && codeOf(error);
  const ofNetwork = code
    ? !/CERT|SSL|TLS|SIGNATURE|INVALID|NOT_SUPPORTED/.test(code)
    : (error as Error)?.name === "TypeError";
  return ofNetwork ? connectionError(`The request to ${authorityOf(request)} failed`, error) : error;
}

/** Whether fetch has undone the Content-Encoding. A Response made by hand or by a polyfill has the type "default". */
function isDecoded({ headers, type }: Response): boolean {
  return type !== "default" && /\b(gzip|deflate|br|zstd)\b/i.test(headers.get("content-encoding") ?? "");
}

function checkResponse(response: Response, accepted: string | undefined, { options }: Exchange): void {
  if (response.type === "opaqueredirect") throw new Error("The server answered with a redirect, which is not followed");
  // An encoding that was not asked for is part of the data, unless the body is a message or an error.
  const asStored = accepted === "identity" && !options.mayDecode && response.status < 300;
  if (asStored && response.body !== null && isDecoded(response)) {
    throw new Error("fetch would decompress this response and so change its bytes: use Node's default transport");
  }
}

async function receive(exchange: Exchange, response: Response): Promise<void> {
  const headers = Object.fromEntries(Array.from(response.headers, ([name]) => [name, `${response.headers.get(name)}`]));
  // Without streams, `body` is missing or null whatever was sent.
  const chunks = queueOf(response.body ?? (response.body === null && !("arrayBuffer" in response) ? null : response));
  const abort = exchange.onEnd;
  let resume = ignore;
  exchange.onEnd = (whole) => {
    abort(whole);
    chunks.return();
  };
  exchange.respond(
    {
      statusCode: response.status,
      reason: response.statusText,
      headers,
      ...(isDecoded(response) && { decoded: true }),
    },
    () => resume(),
  );
  try {
    for await (const chunk of chunks) {
      if (exchange.push(chunk)) continue;
      await new Promise<void>((resolve) => {
        resume = resolve;
      });
    }
    exchange.end();
  } catch (error) {
    exchange.fail(droppedBody(error));
  }
}

async function send(exchange: Exchange, fetch: Fetch): Promise<void> {
  const { url, init } = fetchRequestOf(exchange);
  if (isBlob(init.body) && !canSend(url, init.body)) init.body = (await collect(init.body)) as BodyInit;
  if (exchange.ended) return;
  const controller = new AbortController();
  exchange.onEnd = (whole) => (whole && exchange.upload.replayable) || controller.abort();
  // fetch does not say when it has connected, so the idle timeout covers that too.
  exchange.connected();
  let response: Response;
  try {
    response = await fetch(url, { ...init, signal: controller.signal });
  } catch (error) {
    exchange.sent = !isUnsent(error);
    throw failureOf(error, exchange);
  }
  if (exchange.ended) return queueOf(response.body).return().then(ignore);
  checkResponse(response, init.headers["accept-encoding"], exchange);
  return receive(exchange, response);
}

/** A transport on the given `fetch`, or else the global one. */
export function fetchTransport(fetch?: Fetch): RequestHandler {
  return handlerOf((exchange) => send(exchange, fetch ?? globalThis.fetch).catch((error) => exchange.fail(error)));
}

/** `fetchTransport`, refusing the options that it could only ignore. */
export function fetchTransportFor(options: TransportOptions = {}): RequestHandler {
  for (const name of ["agent", "maxSockets", "tls"] as const) {
    if (options[name] !== undefined) throw new TypeError(`The option "${name}" is for Node's transport, not for fetch`);
  }
  return fetchTransport(options.fetch);
}
