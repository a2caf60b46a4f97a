import type { ResponseMetadata } from "@smithy/types";
import { nameOf } from "@swage/schema";
import { copyRequest, isStream } from "@swage/transport";
import { type Args, type Call, type Handler, middleware, type Result } from "../call";
import { guardUpload } from "../input";
import { log } from "./log";
import { classify, delayAfter, RetryQuota } from "./retry-policy";
import { setContentLength } from "./serialize";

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

export const retry = /* @__PURE__ */ middleware(async (args, next, call) => {
  const { route, scope, timeouts } = call;
  const quota = route.shared(createQuota);
  for (let cost: number | undefined = 1; ; ) {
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
      const failure = call.corrected === error ? "transient" : classify(error);
      if (!failure || scope.reason || call.attempts >= call.maxAttempts || isStream(args.request.body)) throw error;
      const delay = delayAfter(call.attempts, failure, error);
      cost = delay === undefined ? undefined : quota.spend(failure);
      if (delay === undefined || cost === undefined) throw error;
      log(call, "debug", `Retrying ${nameOf(route.operation)} in ${delay} ms after ${(error as Error).name}`);
      call.totalRetryDelay += delay;
      await scope.sleep(delay);
    }
  }
});
