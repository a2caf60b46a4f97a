import type { HeaderBag } from "@smithy/types";
import { isBytes } from "@swage/codec";
import {
  chunksOf,
  discard,
  type HandleOptions,
  type HttpRequest,
  type HttpResponse,
  type RequestHandler,
} from "@swage/transport";
import type { Args, Call } from "../call";
import type { Scope } from "../scope";
import { IDLE, sendForeign } from "./foreign-handler";

function withLowerCaseNames(headers: HeaderBag | undefined): HeaderBag {
  for (const name in headers) {
    if (!/[A-Z]/.test(name)) continue;
    return Object.fromEntries(Object.entries(headers).map(([key, value]) => [key.toLowerCase(), value]));
  }
  return headers ?? {};
}

/** Keeps an attempt open, with its timeouts and abort, for as long as its response's body is being read. */
function heldBody(body: unknown, attempt: Scope, idle: number | undefined): AsyncIterable<Uint8Array> {
  const chunks = chunksOf(body)[Symbol.asyncIterator]();
  let held = true;
  const release = (): void => {
    if (held) attempt.release();
    held = false;
  };
  const close = async (): Promise<IteratorResult<Uint8Array>> => {
    release();
    await chunks.return?.().catch(() => {});
    return { done: true, value: undefined };
  };
  attempt.hold();
  attempt.onEnd(() => attempt.reason && close());
  const iterator: AsyncIterableIterator<Uint8Array> = {
    [Symbol.asyncIterator]: () => iterator,
    async next() {
      const stopTimer = idle === undefined ? undefined : attempt.expireAfter(idle, IDLE);
      try {
        const result = await attempt.race(chunks.next());
        if (result.done) release();
        return result;
      } catch (error) {
        release();
        throw error;
      } finally {
        stopTimer?.();
      }
    },
    return: close,
  };
  return iterator;
}

/** The innermost handler: gives the request to the transport. */
export async function transmit(args: Args, handler: RequestHandler, call: Call): Promise<{ response: HttpResponse }> {
  const { attempt, timeouts, route } = call;
  if (attempt.reason) throw attempt.reason;
  const { streamsOutput, transport } = route.exchange;
  const request = args.request as HttpRequest;
  const options: HandleOptions = {
    abortSignal: call.cancellable || streamsOutput ? attempt.signal() : undefined,
    connectTimeout: timeouts.connect,
    idleTimeout: timeouts.idle,
    http2: transport.http2,
    duplex: transport.duplex,
  };
  const foreign = route.config.options.requestHandler !== undefined;
  const { response } = await (foreign
    ? sendForeign(handler, request, options, call)
    : handler.handle(request, options));
  const { body } = response;
  response.headers = withLowerCaseNames(response.headers);
  if (body !== undefined && !isBytes(body)) {
    const idle = foreign && call.idleIsSet ? timeouts.idle : undefined;
    if (streamsOutput || idle !== undefined) response.body = heldBody(body, attempt, idle);
    else if (foreign) attempt.onEnd(() => attempt.reason && discard(body));
  }
  return { response };
}
