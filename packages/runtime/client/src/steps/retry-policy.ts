import { ServiceError } from "@swage/bindings";
import { isConnectionError } from "@swage/transport";

export type Failure = "throttling" | "transient" | "timeout";

const THROTTLING_CODES =
  /^(Throttling|ThrottlingException|ThrottledException|RequestThrottled|RequestThrottledException|TooManyRequestsException|ProvisionedThroughputExceededException|TransactionInProgressException|RequestLimitExceeded|BandwidthLimitExceeded|LimitExceededException|SlowDown|PriorRequestNotComplete|EC2ThrottledException)$/;
const TRANSIENT_CODES = /^(RequestTimeout|RequestTimeoutException|InternalError|IDPCommunicationError)$/;
const TRANSIENT_STATUSES = [500, 502, 503, 504];

const MAX_BACKOFF = 20_000;
/** A service that asks for a longer wait gets no retry: the caller is better placed to wait. */
const MAX_RETRY_AFTER = 60_000;
const QUOTA = 500;

/** Undefined for an error that another attempt would only repeat. */
export function classify(error: unknown): Failure | undefined {
  if (!(error instanceof ServiceError)) {
    if ((error as Error | undefined)?.name === "TimeoutError") return "timeout";
    return isConnectionError(error) ? "transient" : undefined;
  }
  const status = error.$metadata.httpStatusCode ?? 0;
  const named = (codes: RegExp): boolean => codes.test(error.name) || codes.test(error.code ?? "");
  if (error.$retryable?.throttling || status === 429 || named(THROTTLING_CODES)) return "throttling";
  return error.$retryable || TRANSIENT_STATUSES.includes(status) || named(TRANSIENT_CODES) ? "transient" : undefined;
}

function retryAfter(error: unknown): number {
  const header = error instanceof ServiceError ? error.$response?.headers["retry-after"]?.trim() : undefined;
  if (!header) return 0;
  if (/^\d+(\.\d+)?$/.test(header)) return Number(header) * 1000;
  return (header.endsWith("GMT") && Date.parse(header) - Date.now()) || 0;
}

/** Milliseconds to wait after this many attempts: exponential with full jitter, and at least `Retry-After`. */
export function delayAfter(attempts: number, failure: Failure, error: unknown): number | undefined {
  const asked = retryAfter(error);
  if (asked > MAX_RETRY_AFTER) return undefined;
  const ceiling = Math.min(MAX_BACKOFF, (failure === "throttling" ? 500 : 100) * 2 ** (attempts - 1));
  return Math.max(asked, Math.floor(Math.random() * ceiling));
}

/** A client's budget for retries. Failures drain it, so that retries do not add to an outage; successes refill it. */
export class RetryQuota {
  #tokens = QUOTA;

  /** Returns what the retry cost, or undefined where the quota cannot pay for it. */
  spend(failure: Failure): number | undefined {
    const cost = failure === "timeout" ? 10 : 5;
    if (cost > this.#tokens) return undefined;
    this.#tokens -= cost;
    return cost;
  }

  refund(tokens: number): void {
    this.#tokens = Math.min(QUOTA, this.#tokens + tokens);
  }
}
