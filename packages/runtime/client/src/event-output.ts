import { MessageStream, ServiceError } from "@swage/bindings";
import type { Fields } from "@swage/codec";
import { AbortError, copyRequest } from "@swage/transport";
import { type Args, type Call, type Handler, middleware, type Result } from "./call";
import { conceal } from "./conceal";
import { backOff, countAttempts } from "./steps/retry";

/** Sends the request again after the call has returned, and its scope may have ended. */
async function resend(error: ServiceError, args: Args, next: Handler, call: Call): Promise<Result> {
  const scope = call.openScope();
  call.scope = scope;
  try {
    await backOff(error, args, call);
    return await scope.race(next(args));
  } catch (failure) {
    scope.cancel(failure as Error);
    conceal(failure, args.input, call);
    if (failure instanceof ServiceError) countAttempts(failure.$metadata, call);
    throw failure;
  } finally {
    scope.release();
  }
}

/** A stream outlives its call, but still ends with it, and keeps its secrets. */
function tie(events: MessageStream, input: Fields, call: Call): MessageStream {
  const { scope } = call;
  events.onError = (error) => conceal(error, input, call);
  scope.onEnd(() => scope.reason && events.cancel(scope.reason));
  return events;
}

/** The events of `first`, or if it fails before giving any, of the streams that `reopen` gives in its place. */
function reopening(
  first: MessageStream,
  reopen: (error: ServiceError) => Promise<MessageStream>,
  cancel: () => void,
): AsyncIterableIterator<Fields> {
  let events = first;
  let opening: Promise<IteratorResult<Fields>> | undefined;
  let state: "unread" | "retrying" | "open" | "closed" = "unread";
  const isClosed = (): boolean => state === "closed";

  async function open(): Promise<IteratorResult<Fields>> {
    try {
      return await events.next();
    } catch (error) {
      if (!(error instanceof ServiceError) || events.opened || isClosed()) throw error;
      state = "retrying";
      events = await reopen(error).catch((failure) => (isClosed() ? events : Promise.reject(failure)));
      if (isClosed()) return events.return();
      state = "unread";
      return await open();
    } finally {
      if (!isClosed()) state = "open";
    }
  }

  const iterator: AsyncIterableIterator<Fields> = {
    [Symbol.asyncIterator]: () => iterator,
    next() {
      if (state === "open" || isClosed()) return events.next();
      if (opening) return Promise.allSettled([opening]).then(() => events.next());
      opening = open();
      return opening;
    },
    return() {
      if (state === "retrying") cancel();
      state = "closed";
      return events.return();
    },
  };
  return iterator;
}

/** Ties an output's events to their call. The call does not wait for a first frame, so its retry is the iterator's. */
export const eventOutput = (member: string): never =>
  middleware(async (args, next, call) => {
    const send: Handler = () => next({ ...args, request: copyRequest(args.request) });
    const result = await send(args);
    const { output } = result;
    const events = output[member];
    if (!(events instanceof MessageStream)) return result;
    const reopen = async (error: ServiceError): Promise<MessageStream> => {
      const { [member]: fresh, ...rest } = (await resend(error, args, send, call)).output;
      // The headers and metadata that the caller holds are now those of another response.
      Object.assign(output, rest);
      return tie(fresh as MessageStream, args.input, call);
    };
    const cancel = (): void => call.scope.cancel(new AbortError("The stream was closed"));
    output[member] = reopening(tie(events, args.input, call), reopen, cancel);
    return result;
  });
