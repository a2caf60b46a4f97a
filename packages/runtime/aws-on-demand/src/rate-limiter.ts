import type { Call } from "@swage/client";

/** The constants of CUBIC (RFC 8312), as the AWS SDKs have them. Times are in seconds, and rates in requests a second. */
const KEPT_AFTER_THROTTLE = 0.7;
const GROWTH = 0.4;
const LEAST_RATE = 0.5;
/** The rate of answers is sampled this often, and the newest sample has this weight. */
const SAMPLE = 0.5;
const NEWEST = 0.8;

const now = (): number => Date.now() / 1000;

/**
 * Holds a client's requests to a rate once the service has throttled one. The rate drops at each throttle, climbs back
 * to where that happened, lingers there, and then climbs on.
 */
export class RateLimiter {
  /** Undefined until the first throttle. */
  #throttled: { readonly at: number; readonly rate: number } | undefined;
  #limit = LEAST_RATE;
  #tokens = 0;
  #filledAt = now();
  #measured = 0;
  #sample = { since: now(), answers: 0 };
  #queue: Promise<unknown> = Promise.resolve();

  /** Waits for a request's turn, in order of arrival. */
  take(scope: Call["scope"]): Promise<void> | undefined {
    if (!this.#throttled) return undefined;
    const turn = this.#queue.then(async () => {
      // The limit may rise during a wait.
      while (this.#fill() < 1) await scope.sleep(Math.ceil(1000 * Math.min(SAMPLE, (1 - this.#tokens) / this.#limit)));
      if (scope.reason) throw scope.reason;
      this.#tokens--;
    });
    this.#queue = turn.catch(() => {});
    return scope.race(turn);
  }

  /** Takes in the outcome of an attempt. */
  observe(throttled: boolean): void {
    this.#measure();
    if (this.#throttled) this.#fill();
    else this.#filledAt = now();
    if (throttled) {
      const rate = this.#throttled ? Math.min(this.#measured, this.#limit) : this.#measured;
      this.#throttled = { at: now(), rate };
    }
    if (!this.#throttled) return;
    const { at, rate } = this.#throttled;
    const recovery = Math.cbrt((rate * (1 - KEPT_AFTER_THROTTLE)) / GROWTH);
    const curve = rate + GROWTH * (now() - at - recovery) ** 3;
    this.#limit = Math.max(LEAST_RATE, Math.min(curve, 2 * this.#measured));
  }

  /** Up to a second's worth is saved. */
  #fill(): number {
    const time = now();
    this.#tokens = Math.min(Math.max(1, this.#limit), this.#tokens + Math.max(0, time - this.#filledAt) * this.#limit);
    this.#filledAt = time;
    return this.#tokens;
  }

  #measure(): void {
    const elapsed = now() - this.#sample.since;
    this.#sample.answers++;
    if (elapsed < SAMPLE) return;
    this.#measured += NEWEST * (this.#sample.answers / elapsed - this.#measured);
    this.#sample = { since: now(), answers: 0 };
  }
}
