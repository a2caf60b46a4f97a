import type { ResponseMetadata } from "@smithy/types";
import { nameOf } from "@swage/schema";
import { copyRequest, isStream } from "@swage/transport";
import { type Args, type Call, type Handler, middleware, type Result } from "../call";
import { guardUpload } from "../input";
import { log } from "./log";
import { classify, delayAfter, isInvited, mayRunTwice, RetryQuota } from "./retry-policy";
import { setContentLength } from "./serialize";
import { wasSent } from "./transmit";

const createQuota = (): RetryQuota => new RetryQuota();

/** Each attempt gets a fresh copy of the request, so that nothing of an earlier signature is left on it. */
function send(args: Args, next: Handler, call: Call): Promise<Result> {
  const request = copyRequest(args.request);
  if (typeof request.body !== "function") return next({ ...args, request });
  const { attempt } = call;
  return Promise.resolve(request.body()).then((body) => {
    guardUpload(body, attempt, call);
    if (attempt.reason) throw attempt.reason;
    request.body = body;
    setContentLength(request, call.route);
    return next({ ...args, request });
  });
}

export function countAttempts(metadata: ResponseMetadata, call: Call): void {
  metadata.attempts = call.attempts;
  metadata.totalRetryDelay = call.totalRetryDelay;
}

/** Waits until the next attempt is due, and gives its cost. Throws the error if there is to be none. */
export async function backOff(error: unknown, { request }: Args, call: Call): Promise<number> {
  const { route, scope } = call;
  const corrected = call.corrected === error;
  const failure = corrected ? "transient" : classify(error);
  if (!failure || scope.reason || call.attempts >= call.maxAttempts || isStream(request.body)) throw error;
  const safe =
    corrected || !wasSent(error, call) || isInvited(error, failure) || mayRunTwice(request.method, error, call);
  const delay = safe ? delayAfter(call.attempts, failure, error) : undefined;
  const cost = delay === undefined ? undefined : route.shared(createQuota).spend(failure);
  if (delay === undefined || cost === undefined) throw error;
  log(call, "debug", `Retrying ${nameOf(route.operation)} in ${delay} ms after ${(error as Error).name}`);
  call.totalRetryDelay += delay;
  await scope.sleep(delay);
  return cost;
}

export const retry = /* @__PURE__ */ middleware(async (args, next, call) => {
  const { route, scope, timeouts } = call;
  const quota = route.shared(createQuota);
  for (let cost = 1; ; ) {
    if (call.beforeAttempt) await call.beforeAttempt();
    const attempt = scope.child();
    call.attempt = attempt;
    call.attempts++;
    try {
      if (timeouts.attempt !== undefined) attempt.expireAfter(timeouts.attempt, "timeouts.attempt");
      const sent = send(args, next, call);
      const result = await (timeouts.attempt === undefined ? sent : attempt.race(sent));
      quota.refund(cost);
      if (result.output?.$metadata) countAttempts(result.output.$metadata, call);
      attempt.release();
      return result;
    } catch (error) {
      attempt.cancel(error as Error);
      cost = await backOff(error, args, call);
    }
  }
});
