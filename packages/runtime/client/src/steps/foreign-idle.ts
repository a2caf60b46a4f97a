import type { Call } from "../call";

/** A handler does not show how far a write has got, so the peer gets the idle time for each piece of this size. */
const UNSEEN_BYTES = 1_048_576;
const LONGEST_MILLIS = 2 ** 31 - 1;

/** The idle timeout around a user's handler, from what can be seen outside it: the chunks that it takes and gives. */
export class IdleTimer {
  /** Whether the response, or the next chunk of its body, is waited for. */
  awaited = true;
  readonly #call: Pick<Call, "attempt" | "timeouts">;
  #stop: (() => void) | undefined;

  constructor({ attempt, timeouts }: Call) {
    this.#call = { attempt, timeouts };
  }

  /** Starts the time afresh, once the handler has been given this many bytes to send. */
  start(bytes = 0, background = false): void {
    const { attempt, timeouts } = this.#call;
    this.stop();
    if (timeouts.idle === undefined) return;
    const millis = Math.min(timeouts.idle * Math.ceil((bytes || 1) / UNSEEN_BYTES), LONGEST_MILLIS);
    this.#stop = attempt.expireAfter(millis, "timeouts.idle", { background });
  }

  stop(): void {
    this.#stop?.();
  }

  /** Runs the time until `work` settles, and rejects if the attempt is cancelled first. */
  async during<T>(work: Promise<T>): Promise<T> {
    this.awaited = true;
    try {
      return await this.#call.attempt.race(work);
    } finally {
      this.awaited = false;
      this.stop();
    }
  }
}
