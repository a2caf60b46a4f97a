import { ServiceError } from "@swage/bindings";
import type { Call } from "@swage/client";

/** Services allow five minutes. */
const TOLERANCE = 240_000;
const SKEW_CODES = /Signature|Skewed|^Request(Expired|InTheFuture)|^AuthFailure/;

/** The service's time, as far as a client has learnt it. */
export class Clock {
  #offset = 0;
  /** Calls overlap, so each is judged by the offset that it was signed with. */
  readonly #used = new WeakMap<Call, number>();

  now(call: Call): number {
    if (this.#offset !== 0) this.#used.set(call, this.#offset);
    return Date.now() + this.#offset;
  }

  /** Returns true if the request may have been refused for its time, and takes on the response's. */
  correct(error: unknown, call: Call): boolean {
    if (!(error instanceof ServiceError && error.$response)) return false;
    const { statusCode, headers } = error.$response;
    // The answer to a HEAD has no code, and one from a cache has an old date.
    if (headers.age || !(statusCode === 403 || SKEW_CODES.test(error.code ?? error.name))) return false;
    const offset = Date.parse(headers.date) - Date.now();
    const skewed = Math.abs(offset - (this.#used.get(call) ?? 0)) > TOLERANCE;
    if (skewed) this.#offset = offset;
    return skewed;
  }
}

export const createClock = (): Clock => new Clock();
