import { chunksOf } from "@swage/transport";
import type { Call } from "../call";

export const IDLE = "timeouts.idle";

/** Keeps an attempt open, with its timeouts and abort, until the body from a user's handler is read or given up. */
export function heldBody(body: unknown, { attempt, idleIsSet, timeouts: { idle } }: Call): AsyncIterable<Uint8Array> {
  const chunks = chunksOf(body);
  const release = attempt.hold();
  let stopTimer = idle === undefined ? undefined : attempt.expireAfter(idle, IDLE, { background: true });
  attempt.onEnd(() => attempt.reason && chunks.return?.());
  const iterator: AsyncIterableIterator<Uint8Array> = {
    [Symbol.asyncIterator]: () => iterator,
    async next() {
      stopTimer?.();
      stopTimer = idleIsSet && idle ? attempt.expireAfter(idle, IDLE) : undefined;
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
    async return() {
      release();
      await chunks.return?.();
      return { done: true, value: undefined };
    },
  };
  return iterator;
}
