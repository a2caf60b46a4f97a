import { authorityOf, type Exchange } from "@swage/transport";
import type { UndiciDispatcher } from "./options";
import { Receiver } from "./receiver";
import { dispatchOptionsOf } from "./request";

class DispatcherReceiver extends Receiver {
  constructor(
    exchange: Exchange,
    readonly queue: { moves: number },
  ) {
    super(exchange);
  }

  onConnect(abort: () => void): void {
    const { exchange } = this;
    this.queue.moves++;
    if (exchange.ended) abort();
    exchange.onEnd = (whole) => whole || abort();
    exchange.connected();
  }

  onBodySent(): void {
    this.exchange.touch();
  }
}

/** Sends with the user's dispatcher, whose sockets and queue cannot be seen: only that a request gets its turn. */
export function sendThrough(dispatcher: UndiciDispatcher): (exchange: Exchange) => void {
  const queue = { moves: 0 };
  return (exchange) => {
    const { request, options } = exchange;
    if (options.duplex && options.http2 !== "preferred") {
      throw new Error('This operation needs HTTP/2 both ways at once, which cannot go through the option "dispatcher"');
    }
    const sent = dispatchOptionsOf(exchange, `${request.protocol}//${authorityOf(request)}`);
    exchange.connecting(() => queue.moves);
    dispatcher.dispatch(sent as never, new DispatcherReceiver(exchange, queue) as never);
  };
}
