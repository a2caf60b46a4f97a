import type { ServerResponse } from "@swage/bindings";
import { isBytes } from "@swage/codec";
import type { Core } from "../dispatch";
import type { Incoming } from "../request";
import { contentOf } from "../responses";
import { DONE } from "../streams";

/**
 * Answers a caller that leaves by aborting a signal or by closing the response's stream. The signal is followed only
 * until the response has ended, since Deno aborts it then, and a client may share it among calls.
 */
export async function tiedTo(
  signal: AbortSignal | undefined,
  incoming: Incoming,
  core: Core,
): Promise<ServerResponse & { body: ReturnType<typeof contentOf> }> {
  const leave = (): void => incoming.leave();
  const release = (): void => {
    incoming.settle();
    signal?.removeEventListener("abort", leave);
  };
  if (signal?.aborted) leave();
  signal?.addEventListener("abort", leave);
  const response = await core.answer(incoming);
  const body = contentOf(response);
  if (body === undefined || isBytes(body)) {
    release();
    return { ...response, body };
  }
  const chunks: AsyncIterableIterator<Uint8Array> = {
    [Symbol.asyncIterator]: () => chunks,
    async next() {
      try {
        const result = await body.next();
        if (incoming.reason) signal?.throwIfAborted();
        if (result.done) release();
        return result;
      } catch (cause) {
        release();
        // The cause is the server's own business, as it would be across a socket.
        throw signal?.aborted ? cause : new Error("The response was cut off");
      }
    },
    async return() {
      leave();
      release();
      await body.return?.();
      return DONE;
    },
  };
  return { ...response, body: chunks };
}
