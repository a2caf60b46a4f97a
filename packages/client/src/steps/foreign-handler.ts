import { isBytes } from "@swage/codec";
import {
  chunksOf,
  copyRequest,
  discard,
  type HandleOptions,
  type HttpRequest,
  type HttpResponse,
  type RequestHandler,
} from "@swage/transport";
import { toHandlerStream } from "#platform";
import type { Call } from "../call";
import type { Scope } from "../scope";

export const IDLE = "timeouts.idle";

/** Handlers take the platform's own kind of stream, and most neither close it nor notice when it fails. */
function streamFor(body: unknown, attempt: Scope): unknown {
  const chunks = chunksOf(body);
  attempt.onEnd(() => chunks.return?.());
  return toHandlerStream(chunks, (error) => attempt.cancel(error));
}

/** Sends with the user's `requestHandler`, adding what Swage's own transports do themselves. */
export async function sendForeign(
  handler: RequestHandler,
  request: HttpRequest,
  options: HandleOptions,
  call: Call,
): Promise<{ response: HttpResponse }> {
  const { attempt, idleIsSet, timeouts } = call;
  const { body } = request;
  const streams = typeof body === "object" && body !== null && !isBytes(body);
  const sent = streams
    ? handler.handle(Object.assign(copyRequest(request), { body: streamFor(body, attempt) }), {
        ...options,
        abortSignal: attempt.signal(),
      })
    : handler.handle(request, options);
  if (!streams && !call.cancellable) return sent;
  // An upload's progress cannot be seen from here, so only a request that is sent at once can be called idle.
  const stopTimer = !streams && idleIsSet && timeouts.idle ? attempt.expireAfter(timeouts.idle, IDLE) : undefined;
  Promise.resolve(sent).then(
    (late) => attempt.reason && discard(late.response.body),
    () => {},
  );
  const result = await attempt.race(sent);
  stopTimer?.();
  return result;
}
