import type { RateLimiter } from "@swage/aws-on-demand";
import { classify, middleware, type Stack } from "@swage/client";
import type { Eventually } from "./and-then";

/** Each attempt waits for the limiter before its timeout starts, and tells it how it went. */
export function addAdaptiveRetries(stack: Stack, loading: Eventually<RateLimiter>): void {
  let limiter: RateLimiter;
  const pace = middleware(async (args, next, call) => {
    limiter ??= await loading;
    call.beforeAttempt = () => limiter.take(call.scope);
    return next(args);
  });
  const observe = middleware(async (args, next) => {
    try {
      const result = await next(args);
      limiter.observe(false);
      return result;
    } catch (error) {
      limiter.observe(classify(error) === "throttling");
      throw error;
    }
  });
  stack.addRelativeTo(pace, { name: "rateLimitMiddleware", relation: "before", toMiddleware: "retryMiddleware" });
  stack.addRelativeTo(observe, { name: "rateUpdateMiddleware", relation: "after", toMiddleware: "retryMiddleware" });
}
