import { ServiceError, unlessMalformed } from "@swage/bindings";
import { parseTimestamp } from "@swage/codec";
import { isConnectionError } from "@swage/transport";
import type { Call } from "../call";

export type Failure = "throttling" | "transient" | "timeout";

const THROTTLING_CODES =
  /^(Throttling|ThrottlingException|ThrottledException|RequestThrottled|RequestThrottledException|TooManyRequestsException|ProvisionedThroughputExceededException|TransactionInProgressException|RequestLimitExceeded|BandwidthLimitExceeded|LimitExceededException|SlowDown|PriorRequestNotComplete|EC2ThrottledException)$/i;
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

/** The milliseconds that the service asks for, if it does. `x-amz-retry-after` is in those, and `Retry-After` in seconds. */
function retryAfter(error: unknown): number | undefined {
  const headers = (error instanceof ServiceError && error.$response?.headers) || {};
  const [standard, amazon] = ["retry-after", "x-amz-retry-after"].map((name) => `${headers[name]}`.trim());
  const isNumber = (text: string): boolean => /^\d+(\.\d+)?$/.test(text);
  const waits = [
    isNumber(standard) ? +standard * 1000 : Number(unlessMalformed(() => parseTimestamp(standard))) - Date.now(),
    isNumber(amazon) ? +amazon : Number.NaN,
  ].filter((wait) => !Number.isNaN(wait));
  return waits.length > 0 ? Math.max(0, ...waits) : undefined;
}

/** Whether the service says that it has not run the request, or asks for it again. */
export function isInvited(error: unknown, failure: Failure): boolean {
  if (!(error instanceof ServiceError)) return false;
  const { $retryable, $metadata } = error;
  return (
    failure === "throttling" || !!$retryable || $metadata.httpStatusCode === 503 || retryAfter(error) !== undefined
  );
}

/** Whether a request that the service may have run can be sent again. */
export function mayRunTwice(method: string, error: unknown, { route, idleIsSet }: Call): boolean {
  const { service, operation, config, tokenMembers } = route;
  if (operation.traits.readonly || operation.traits.idempotent || tokenMembers.length > 0) return true;
  if (/^(GET|HEAD|PUT|DELETE|OPTIONS|TRACE)$/.test(method)) return true;
  // AWS's services are built for the SDK's rule. But the SDK has no idle timeout, so ours or fetch's repeats nothing.
  const { message, code } = error as Error & { code?: string };
  const outlasted = !idleIsSet && /\(timeouts\.idle\)|UND_ERR_(HEADERS|BODY)_TIMEOUT/.test(`${message} ${code}`);
  return config.options.retryNonIdempotent ?? (service.traits.sdkId !== undefined && !outlasted);
}

/** Milliseconds to wait after this many attempts: exponential with full jitter, and at least `Retry-After`. */
export function delayAfter(attempts: number, failure: Failure, error: unknown): number | undefined {
  const asked = retryAfter(error) ?? 0;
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
