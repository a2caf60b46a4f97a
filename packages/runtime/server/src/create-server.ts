import type { ServiceSchema } from "@swage/schema";
import type { HandleOptions, HttpRequest, HttpResponse } from "@swage/transport";
import { listen } from "#platform";
import { fetchAdapter } from "./adapters/fetch";
import { type LambdaEvent, type LambdaResult, lambdaAdapter } from "./adapters/lambda";
import { listenerAdapter } from "./adapters/listener";
import type { Listening, ListenOptions } from "./adapters/listening";
import { memoryAdapter } from "./adapters/memory";
import type { Listener } from "./adapters/node-types";
import { createCore } from "./dispatch";
import type { Handlers } from "./handlers";
import type { ServerOptions } from "./options";

/** The ways in to one service. None of them needs `this`. */
export interface Server {
  /** For node:http, node:http2 and Express. */
  readonly listener: Listener;
  /** For Bun, Deno, Workers, Hono and Next. */
  fetch(request: Request): Promise<Response>;
  /** Makes the server a client's `requestHandler`, with no socket between them. */
  handle(request: HttpRequest, options?: HandleOptions): Promise<{ response: HttpResponse }>;
  /** For API Gateway's REST and HTTP events, and function URLs. */
  lambda(event: LambdaEvent): Promise<LambdaResult>;
  /** Serves HTTP/1.1 and HTTP/2 on one port. It needs Node. */
  listen(options?: ListenOptions): Promise<Listening>;
}

/** Makes a server of a generated, dynamic or hand-written service. An operation is planned at its first request. */
export function createServer<S extends ServiceSchema, Identity = unknown>(
  service: S,
  handlers: Handlers<NoInfer<S>, Identity>,
  options: ServerOptions<S, Identity> = {},
): Server {
  if (service?.kind !== "service") throw new TypeError("createServer takes a service schema as its first argument");
  if (typeof handlers !== "object" || handlers === null)
    throw new TypeError("createServer takes an object of handlers as its second argument");
  const core = createCore(service, handlers, options as unknown as ServerOptions);
  const listener = listenerAdapter(core);
  return {
    listener,
    fetch: fetchAdapter(core),
    handle: memoryAdapter(core),
    lambda: lambdaAdapter(core, options.basePath),
    listen: (where = {}) => listen(listener, core.limits.requestMillis, where),
  };
}
