import type { HeaderBag } from "@smithy/types";
import { isBytes } from "@swage/codec";
import { chunksOf, discard, type HttpRequest, type HttpResponse, type RequestHandler } from "@swage/transport";
import type { Args, Call } from "../call";
import type { Scope } from "../scope";

const IDLE = "timeouts.idle";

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
  // Swage's transports keep the idle timeout themselves. For another handler it is kept here, if the user set it.
  const idle = route.config.options.requestHandler && call.idleIsSet ? timeouts.idle : undefined;
  const { streamsOutput, transport } = route.exchange;
  const { body } = args.request;
  const sent = handler.handle(args.request as HttpRequest, {
    abortSignal: call.cancellable || streamsOutput ? attempt.signal() : undefined,
    connectTimeout: timeouts.connect,
    idleTimeout: timeouts.idle,
    http2: transport.http2,
    duplex: transport.duplex,
  });
  let response: HttpResponse;
  if (idle !== undefined && (body === undefined || isBytes(body))) {
    const stopTimer = attempt.expireAfter(idle, IDLE);
    Promise.resolve(sent).then((late) => attempt.reason && discard(late.response.body), stopTimer);
    ({ response } = await attempt.race(sent));
    stopTimer();
  } else {
    ({ response } = await sent);
  }
  if (attempt.reason) {
    discard(response.body);
    throw attempt.reason;
  }
  response.headers = withLowerCaseNames(response.headers);
  if (response.body !== undefined && !isBytes(response.body)) {
    if (streamsOutput || idle !== undefined) {
      response.body = heldBody(response.body, attempt, idle);
    } else {
      const stream = response.body;
      attempt.onEnd(() => attempt.reason && discard(stream));
    }
  }
  return { response };
}
