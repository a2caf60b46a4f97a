import type { HeaderBag } from "@smithy/types";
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

import { heldBody, IDLE } from "./foreign-body";

function withLowerCaseNames(headers: HeaderBag | undefined): HeaderBag {
  for (const name in headers) {
    if (!/[A-Z]/.test(name)) continue;
    return Object.fromEntries(Object.entries(headers).map(([key, value]) => [key.toLowerCase(), value]));
  }
  return headers ?? {};
}

/** Handlers take the platform's own kind of stream, and most neither close it nor notice when it fails. */
function streamFor(body: unknown, attempt: Scope): unknown {
  const chunks = chunksOf(body);
  attempt.onEnd(() => chunks.return?.());
  return toHandlerStream(chunks, (error) => attempt.cancel(error));
}

type Sent = { response: HttpResponse };

function send(handler: RequestHandler, request: HttpRequest, options: HandleOptions, call: Call): Promise<Sent> {
  const { attempt, idleIsSet, timeouts } = call;
  const { body } = request;
  const streams = typeof body === "object" && body !== null && !isBytes(body);
  if (!streams && !call.cancellable) return handler.handle(request, options);
  const outgoing = streams ? Object.assign(copyRequest(request), { body: streamFor(body, attempt) }) : request;
  const sent = Promise.resolve(
    handler.handle(outgoing, { ...options, abortSignal: options.abortSignal ?? attempt.signal() }),
  );
  // An upload's progress cannot be seen from here, so only a request that is sent at once can be called idle.
  const stopTimer = !streams && idleIsSet && timeouts.idle ? attempt.expireAfter(timeouts.idle, IDLE) : undefined;
  sent.then((late) => attempt.reason && discard(late.response.body)).catch(() => {});
  return attempt.race(sent).finally(stopTimer);
}

/** Sends with the user's `requestHandler`, adding what Swage's own transports do themselves. */
export async function sendForeign(
  handler: RequestHandler,
  request: HttpRequest,
  options: HandleOptions,
  call: Call,
): Promise<Sent> {
  const { attempt } = call;
  const { response: given } = await send(handler, request, options, call);
  const response = { ...given, headers: withLowerCaseNames(given.headers) };
  const { body } = response;
  if (body === undefined || isBytes(body)) return { response };
  if (call.route.exchange.streamsOutput || call.idleIsSet) response.body = heldBody(body, call);
  else attempt.onEnd(() => attempt.reason && discard(body));
  return { response };
}
