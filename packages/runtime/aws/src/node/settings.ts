import type { RateLimiter } from "@swage/aws-on-demand";
import { type Extension, middleware } from "@swage/client";
import { addAdaptiveRetries } from "../adaptive-retries";
import { variable } from "../environment";
import { callSettings, readVariables } from "../shared-settings";

const TRACE_HEADER = "x-amzn-trace-id";

/** Where Lambda runs several invocations in one process, each one's trace id is here and not in the environment. */
interface LambdaGlobals {
  readonly awslambda?: { readonly InvokeStore?: { getXRayTraceId?(): string | undefined } };
}

/** Lambda counts the hops of a trace to stop a function that triggers itself. */
const passOnTrace = /* @__PURE__ */ middleware((args, next) => {
  const { headers } = args.request;
  const id = (globalThis as LambdaGlobals).awslambda?.InvokeStore?.getXRayTraceId?.() ?? variable("_X_AMZN_TRACE_ID");
  if (id && !Object.keys(headers).some((name) => name.toLowerCase() === TRACE_HEADER))
    headers[TRACE_HEADER] = id.replace(/[^ -~]+/g, encodeURIComponent);
  return next(args);
});

const loadLimiter = async (): Promise<RateLimiter> => new (await import("@swage/aws-on-demand")).RateLimiter();

/** What all of AWS's services share: settings from the environment, the retry mode, and Lambda's trace id. */
export const awsSettings: Extension = {
  role: "extension",
  name: "awsSettings",
  configure(options, rules) {
    rules.retryMode = [
      "standard or adaptive",
      (value) => value === "standard" || value === "adaptive" || !!(value as Extension | null)?.apply,
    ];
    readVariables(options, callSettings());
  },
  apply(stack, setup) {
    const { retryMode } = setup.config.options;
    if (retryMode === "adaptive") addAdaptiveRetries(stack, setup.shared(loadLimiter));
    else if (typeof retryMode === "object") (retryMode as Extension).apply(stack, setup);
    if (variable("AWS_LAMBDA_FUNCTION_NAME"))
      stack.add(passOnTrace, { name: "recursionDetectionMiddleware", step: "build", priority: "low" });
  },
};
