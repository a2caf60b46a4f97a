import { chunksOf, discard, onFirstRead } from "@swage/transport";
import { toHandlerStream } from "#platform";
import type { Scope } from "../scope";
import { iteratorOf } from "./chunks";
import type { IdleTimer } from "./foreign-idle";

/** Handlers take the platform's own kind of stream, and most neither close it nor notice when it fails. */
export function streamFor(body: unknown, attempt: Scope, idle: IdleTimer): unknown {
  const chunks = chunksOf(body);
  const close = (): unknown => chunks.return?.();
  attempt.onEnd(close);
  // A slow source is not the peer's silence, and a chunk that is taken is a sign of life.
  const next = async (): Promise<IteratorResult<Uint8Array>> => {
    if (idle.awaited) idle.stop();
    const result = await chunks.next();
    if (idle.awaited) idle.start(result.value?.length);
    return result;
  };
  return toHandlerStream(iteratorOf(next, close), (error) => attempt.cancel(error));
}

/** Keeps an attempt open, with its timeouts and abort, until the body from a user's handler is read or given up. */
export function heldBody(body: unknown, attempt: Scope, idle: IdleTimer): AsyncIterable<Uint8Array> {
  const chunks = chunksOf(body);
  const release = attempt.hold();
  idle.start(0, true);
  attempt.onEnd(() => attempt.reason && chunks.return?.());
  const next = async (): Promise<IteratorResult<Uint8Array>> => {
    idle.start();
    try {
      const result = await idle.during(chunks.next());
      if (result.done) release();
      return result;
    } catch (error) {
      release();
      throw error;
    }
  };
  return iteratorOf(next, () => {
    release();
    return chunks.return?.();
  });
}

/** Times a body that will be read whole. It stays the handler's own kind of stream, which middleware may expect. */
export function watchBody(body: object, attempt: Scope, idle: IdleTimer): void {
  let queue: { fail(error: unknown): void } | undefined;
  onFirstRead(body, (made) => {
    queue = made;
    made.onChange = (ended) => (ended ? idle.stop() : idle.start());
    idle.start();
  });
  attempt.onEnd(() => {
    if (!attempt.reason) return;
    queue?.fail(attempt.reason);
    discard(queue ?? body);
  });
}
