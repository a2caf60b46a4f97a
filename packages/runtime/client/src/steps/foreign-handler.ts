import { isBytes, ON_NODE } from "@swage/codec";
import {
  copyRequest,
  discard,
  type HandleOptions,
  type HttpRequest,
  type HttpResponse,
  type RequestHandler,
} from "@swage/transport";
import type { Call } from "../call";
import type { Scope } from "../scope";
import { heldBody, streamFor, watchBody } from "./foreign-body";
import { readableHeaders, withSendableHeaders } from "./foreign-headers";
import { IdleTimer } from "./foreign-idle";

/** Any attempt may reach the idle timeout, but a signal costs too much to make for a handler that never looks at it. */
class LazySignal {
  /** An own property, so that a handler may spread the options. One getter for all keeps their shape the same. */
  static readonly #property = {
    enumerable: true,
    get(this: LazySignal): AbortSignal {
      this.#signal ??= this.#attempt.signal();
      return this.#signal;
    },
    set(this: LazySignal, signal: AbortSignal): void {
      this.#signal = signal;
    },
  };
  readonly #attempt: Scope;
  #signal: AbortSignal | undefined;

  constructor(attempt: Scope) {
    this.#attempt = attempt;
    Object.defineProperty(this, "abortSignal", LazySignal.#property);
  }
}

const withSignal = (options: HandleOptions, attempt: Scope): HandleOptions =>
  ON_NODE ? Object.assign(new LazySignal(attempt), options) : { ...options, abortSignal: attempt.signal() };

/** Sends with the user's `requestHandler`, adding what Swage's own transports do themselves. */
export async function sendForeign(
  handler: RequestHandler,
  given: HttpRequest,
  options: HandleOptions,
  call: Call,
): Promise<{ response: HttpResponse }> {
  const { attempt } = call;
  const idle = new IdleTimer(call);
  let request = withSendableHeaders(given, handler);
  const streams = typeof request.body === "object" && request.body !== null && !isBytes(request.body);
  if (streams) {
    idle.start();
    request = Object.assign(copyRequest(request), { body: streamFor(request.body, attempt, idle) });
  }
  const sent = Promise.resolve(handler.handle(request, options.abortSignal ? options : withSignal(options, attempt)));
  let answer: HttpResponse | undefined;
  sent.then(
    (result) => {
      answer = result?.response;
      if (attempt.reason) discard(answer?.body);
    },
    () => {},
  );
  // A handler that answers from memory has done so after this, and needs no timer, which is dear on Node.
  if (ON_NODE) await undefined;
  if (!ON_NODE || streams || !answer || attempt.reason) {
    if (!streams) idle.start((request.body as ArrayLike<unknown> | undefined)?.length);
    answer = (await idle.during(sent)).response;
  }
  const response = { ...answer, headers: readableHeaders(answer.headers, handler) };
  const { body } = response;
  if (typeof body !== "object" || body === null || isBytes(body)) return { response };
  if (call.route.exchange.streamsOutput) response.body = heldBody(body, attempt, idle);
  else watchBody(body, attempt, idle);
  return { response };
}
