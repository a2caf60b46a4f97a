import {
  defaultTransport,
  type HandleOptions,
  type HttpRequest,
  type HttpResponse,
  handlerOf,
  type RequestHandler,
} from "@swage/transport";
import { sendThrough } from "./dispatcher";
import { checkOptions, type UndiciOptions } from "./options";
import { Pool } from "./pool";
import { goesUnchanged } from "./request";
import { handleForSdk, type SdkSettings } from "./sdk";

/** A `requestHandler` for Swage's clients and the AWS SDK's. */
export interface UndiciHandler {
  readonly metadata: { readonly handlerProtocol: string };
  handle(request: object, options?: object): Promise<{ response: HttpResponse }>;
  /** For the AWS SDK's extensions, which may set `connectionTimeout`, `socketTimeout` and `requestTimeout`. */
  updateHttpClientConfig(key: PropertyKey, value: unknown): void;
  httpHandlerConfigs(): Record<string, unknown>;
  /** Fails the calls in flight and closes the connections. A later call opens new ones. */
  destroy(): void;
}

/** undici would wait for ever on the fake timers of jest, vitest and sinon, which bear this mark. */
const timersAreFake = (): boolean => "clock" in (globalThis.setImmediate ?? {}) || "clock" in queueMicrotask;

/** undici speaks HTTP/1.1 here, and holds a request's headers back until its body starts. */
const suitsUndici = (request: HttpRequest, { http2, duplex }: HandleOptions): boolean =>
  !http2 && !duplex && goesUnchanged(request) && !timersAreFake();

function transportOf({ dispatcher, maxSockets, tls }: UndiciOptions): RequestHandler {
  if (dispatcher) return handlerOf(sendThrough(dispatcher));
  const pool = new Pool(maxSockets, tls);
  const undici = handlerOf(
    (exchange) => pool.send(exchange),
    () => pool.close(),
  );
  const node = defaultTransport({ maxSockets, tls });
  return {
    handle: (request, options) => (suitsUndici(request, options) ? undici : node).handle(request, options),
    destroy() {
      undici.destroy?.();
      node.destroy?.();
    },
  };
}

/** Sends requests with undici, which takes less CPU than node:http. Tools that hook node:http do not see them. */
export function undiciHandler(options: UndiciOptions = {}): UndiciHandler {
  checkOptions(options);
  const transport = transportOf(options);
  const settings: SdkSettings = { connectionTimeout: options.timeouts?.connect, socketTimeout: options.timeouts?.idle };
  const handler: UndiciHandler & RequestHandler = {
    isTransport: true,
    metadata: { handlerProtocol: "http/1.1" },
    // Swage's clients always state this option, and the AWS SDK's do not know it.
    handle: (request: object, given: object = {}) =>
      "connectTimeout" in given
        ? transport.handle(request as HttpRequest, given as HandleOptions)
        : handleForSdk(transport, request as HttpRequest, given, settings),
    updateHttpClientConfig: (key, value) => void Object.assign(settings, { [key]: value }),
    httpHandlerConfigs: () => ({ ...settings }),
    destroy: () => transport.destroy?.(),
  };
  return handler;
}
