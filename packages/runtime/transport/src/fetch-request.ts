import { SerdeError } from "@swage/codec";
import type { Exchange } from "./exchange";
import { endToEndHeaders } from "./headers";
import type { HttpRequest } from "./http";
import { urlOf } from "./uri";

/** fetch sends a kind of body that it does not know as text, such as "[object ReadableStream]" or "[object Blob]". */
export function canSend(url: string, body: BodyInit): boolean {
  try {
    const init = { method: "POST", body, duplex: "half" };
    return !new Request(url, init).headers.has("content-type");
  } catch {
    return false;
  }
}

function checkedUrl(request: HttpRequest): URL {
  const url = new URL(urlOf(request));
  if (url.pathname !== request.path) {
    throw new SerdeError('fetch would rewrite the path of this request, as it does any with a "." or ".." segment');
  }
  return url;
}

function checkedHeaders({ request, upload }: Exchange, url: URL): Headers {
  const wanted = endToEndHeaders(request.headers);
  const host = wanted.get("host");
  if (host !== undefined && new URL(`${url.protocol}//${host}`).host !== url.host) {
    throw new TypeError("fetch cannot send a host header that differs from the URL's host");
  }
  wanted.delete("host");
  wanted.delete("expect");
  if (upload.replayable) wanted.delete("content-length");
  // A browser drops forbidden headers without a word. Only the user agent can go without a change of meaning.
  const { headers } = new Request(url, { headers: [...wanted] });
  for (const name of wanted.keys()) {
    if (!headers.has(name) && name !== "user-agent") throw new TypeError(`fetch cannot send the header ${name} here`);
  }
  if (!headers.has("accept-encoding")) headers.set("accept-encoding", "identity");
  return headers;
}

function bodyOf(exchange: Exchange, url: string): BodyInit | null {
  const { replayable, length } = exchange.upload;
  if (replayable && length === 0) return null;
  if (/^(GET|HEAD)$/i.test(exchange.request.method)) throw new TypeError("fetch cannot send a body with GET or HEAD");
  // A Blob's own type would become the content-type.
  if (replayable) return "size" in replayable ? replayable.slice() : (replayable as Uint8Array<ArrayBuffer>);
  if (!canSend(url, new ReadableStream()))
    throw new TypeError("fetch cannot stream a request's body here: pass bytes or a Blob");
  const read = exchange.openUpload();
  const pull = async (controller: ReadableStreamDefaultController): Promise<void> => {
    const piece = await read();
    if (piece) controller.enqueue(piece);
    else controller.close();
  };
  return new ReadableStream({ pull }, { highWaterMark: 0 });
}

export interface FetchRequest {
  readonly url: string;
  readonly init: RequestInit & { headers: Record<string, string>; duplex?: "half" };
}

/** The arguments for fetch. Throws where fetch would not send the request as it is. */
export function fetchRequestOf(exchange: Exchange): FetchRequest {
  const { request, options, upload } = exchange;
  if (options.duplex) {
    throw new TypeError("This operation streams both ways at once (duplex), which needs HTTP/2 on Node: fetch cannot");
  }
  const url = checkedUrl(request);
  const headers = Object.fromEntries(checkedHeaders(exchange, url));
  const init = { method: request.method, headers, body: bodyOf(exchange, url.href), redirect: "manual" } as const;
  return { url: url.href, init: upload.replayable ? init : { ...init, duplex: "half" } };
}
