import type { HeaderBag, QueryParameterBag, HttpRequest as Request, HttpResponse as Response } from "@smithy/types";
import { ON_NODE } from "@swage/codec";

export interface HttpResponse extends Response {
  /** @internal With a Content-Encoding: whether the transport has undone it. Undefined where that is not known. */
  decoded?: boolean;
  /** They are there when the body has ended. Only Node's HTTP/2, undici and a server's `handle` give them. */
  trailers?: HeaderBag;
}

/** A request in the form that the AWS SDK's middleware, signers and handlers take. */
export class HttpRequest implements Request {
  method: string;
  /** `http:` or `https:`. */
  protocol: string;
  /** An IPv6 address is in brackets. */
  hostname: string;
  declare port?: number;
  /** Already escaped, and sent as it is. */
  path: string;
  /** Not yet escaped. */
  query: QueryParameterBag;
  headers: HeaderBag;
  /** Bytes, a string, a Blob, a Node or web stream, or an async iterable. */
  body?: unknown;

  constructor(init: Request) {
    this.method = init.method;
    this.protocol = init.protocol;
    this.hostname = init.hostname;
    if (init.port !== undefined) this.port = init.port;
    this.path = init.path;
    this.query = init.query ?? {};
    this.headers = init.headers;
    this.body = init.body;
  }

  /** A copy with its own headers and query, and the same body. */
  clone(): HttpRequest {
    return copyRequest(this);
  }
}

/** A copy that will be added to. On Node 20, each property added to a spread's copy takes over a microsecond. */
export const copyOf = <T extends object>(fields: T | undefined): T =>
  !ON_NODE || (fields && Object.hasOwn(fields, "__proto__")) ? { ...(fields as T) } : Object.assign({}, fields);

/** `clone` for a request from anywhere. */
export function copyRequest(request: Request): HttpRequest {
  const copy = new HttpRequest(request);
  copy.headers = copyOf(request.headers);
  copy.query = copyOf(request.query);
  return copy;
}

export interface HandleOptions {
  /** Ends the exchange at any point, the response's body included, with the signal's reason. */
  readonly abortSignal?: AbortSignal;
  /** Milliseconds to get a connection: DNS, TCP and TLS, and before those each standstill of the pool's queue. */
  readonly connectTimeout?: number | undefined;
  /** Milliseconds that the peer may go without taking or sending a byte while it is waited for. */
  readonly idleTimeout?: number | undefined;
  /** The model asks for HTTP/2, and whether it also allows HTTP/1.1. */
  readonly http2?: "preferred" | "required" | undefined;
  /** The response must be readable while the request's body is still being sent. */
  readonly duplex?: boolean | undefined;
  /** The caller wants the content of the body, not its bytes as stored, so it may come with its encoding undone. */
  readonly mayDecode?: boolean | undefined;
  /** Called when the response has all arrived, or the exchange has failed or been closed. */
  readonly onEnd?: (() => void) | undefined;
}

/** Sends one request. Handlers written for the AWS SDK fit, and ignore the options that they do not know. */
export interface RequestHandler {
  /** Resolves at the response's headers. Its body may be bytes, a Node or web stream, or an async iterable. */
  handle(request: HttpRequest, options: HandleOptions): Promise<{ response: HttpResponse }>;
  destroy?(): void;
  /** @internal It is one of Swage's transports, and keeps every rule of `HandleOptions` itself. */
  readonly isTransport?: boolean;
}
