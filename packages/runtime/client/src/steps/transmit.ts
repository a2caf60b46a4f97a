import {
  type HandleOptions,
  type HttpRequest,
  type HttpResponse,
  isUnsent,
  type RequestHandler,
} from "@swage/transport";
import type { Args, Call } from "../call";
import { sendForeign } from "./foreign-handler";
import { setUserAgent } from "./user-agent";

/** Whether the server may have acted on the attempt that has just failed with this error. */
export function wasSent(error: unknown, call: Call): boolean {
  return call.transmitted === call.attempts && !isUnsent(error);
}

/** The innermost handler: gives the request to the transport. */
export function transmit(args: Args, handler: RequestHandler, call: Call): Promise<{ response: HttpResponse }> {
  const { attempt, timeouts, route } = call;
  if (attempt.reason) return Promise.reject(attempt.reason);
  call.transmitted = call.attempts;
  const { streamsOutput, transport } = route.exchange;
  const request = args.request as HttpRequest;
  setUserAgent(request.headers, route.config);
  const options: { -readonly [Name in keyof HandleOptions]: HandleOptions[Name] } = {
    connectTimeout: timeouts.connect,
    idleTimeout: timeouts.idle,
    http2: transport.http2,
    duplex: transport.duplex,
    mayDecode: transport.mayDecode,
  };
  if (call.cancellable || streamsOutput) options.abortSignal = attempt.signal();
  if (route.config.foreign) return sendForeign(handler, request, options, call);
  // The attempt's timeouts and abort go on until a streamed body has arrived.
  if (streamsOutput) options.onEnd = attempt.hold();
  return handler.handle(request, options);
}
