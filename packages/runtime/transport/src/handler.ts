import { discard } from "./body";
import { AbortError, ignore } from "./errors";
import { Exchange } from "./exchange";
import type { RequestHandler } from "./http";
import { Roster } from "./roster";

/** Makes a handler from a function that sends one exchange. `close` lets go of its idle connections. */
export function handlerOf(send: (exchange: Exchange) => void, close: () => void = ignore): RequestHandler {
  const active = new Roster<Exchange>();
  return {
    handle(request, options = {}) {
      try {
        const exchange = new Exchange(request, options, active);
        exchange.attempt(() => send(exchange));
        return exchange.response;
      } catch (error) {
        discard(request.body);
        return Promise.reject(error);
      }
    },
    destroy() {
      for (const exchange of active.list()) exchange.cancel(new AbortError("The client was destroyed"));
      close();
    },
  };
}
