import type { ServiceError } from "@swage/bindings";

/** Services allow five minutes. */
const TOLERANCE = 240_000;
const SKEW_CODES = /Signature|Skewed|^Request(Expired|InTheFuture)|^AuthFailure/;

/** The service's time, as far as a client has learnt it. */
export class Clock {
  #offset = 0;

  now(): number {
    return Date.now() + this.#offset;
  }

  /**
   * Returns true if the request may have been refused for its time, and takes on the response's. Either the clock is
   * wrong, or the process was frozen between signing and sending.
   */
  correct({ $response, code, name }: ServiceError, signedAt: number): boolean {
    // The answer to a HEAD has no code, and one from a cache has an old date.
    if (!$response || $response.headers.age || !($response.statusCode === 403 || SKEW_CODES.test(code ?? name)))
      return false;
    const answeredAt = Date.parse($response.headers.date) || this.now();
    const skewed = Math.abs(answeredAt - signedAt) > TOLERANCE;
    if (skewed) this.#offset = answeredAt - Date.now();
    return skewed;
  }
}

export const createClock = (): Clock => new Clock();
