import type { Exchange } from "../exchange";
import { fetchTransportFor } from "../fetch";
import { handlerOf } from "../handler";
import type { RequestHandler } from "../http";
import type { TransportOptions } from "../options";
import { Http1Pool } from "./http1";
import { Http2Pool, needsHttp2 } from "./http2";

function checkOptions({ agent, maxSockets }: TransportOptions): void {
  if (maxSockets === undefined) return;
  if (agent) throw new TypeError('The option "maxSockets" cannot go with "agent": set it on the agent');
  if (!(maxSockets >= 1)) throw new TypeError('The option "maxSockets" must be at least 1');
}

/** HTTP/1.1 with keep-alive, and HTTP/2 for the requests that ask for it. Nothing is loaded until it is needed. */
export function defaultTransport(options: TransportOptions = {}): RequestHandler {
  if (options.fetch) return fetchTransportFor(options);
  checkOptions(options);
  const pools: { http?: Http1Pool; https?: Http1Pool; http2?: Http2Pool } = {};

  function sendHttp1(exchange: Exchange): void {
    const scheme = exchange.request.protocol === "https:" ? "https" : "http";
    pools[scheme] ??= new Http1Pool(exchange.request, options);
    pools[scheme].send(exchange);
  }

  function send(exchange: Exchange): void {
    // An agent keeps and bounds only HTTP/1.1 connections, so with one, HTTP/2 is for the requests that need it.
    if (needsHttp2(exchange) || (exchange.options.http2 && !options.agent)) {
      pools.http2 ??= new Http2Pool(options, sendHttp1);
      pools.http2.send(exchange);
    } else {
      sendHttp1(exchange);
    }
  }

  return handlerOf(send, () => {
    for (const pool of Object.values(pools)) pool.close();
  });
}
