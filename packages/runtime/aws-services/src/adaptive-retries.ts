import { addAdaptiveRetries } from "@swage/aws";
import { RateLimiter } from "@swage/aws-on-demand";
import type { Extension } from "@swage/client";

const createLimiter = (): RateLimiter => new RateLimiter();

/** A value for the `retryMode` option that works off Node too, where "adaptive" does not. */
export const adaptiveRetries: Extension = {
  role: "extension",
  name: "adaptiveRetries",
  apply: (stack, setup) => addAdaptiveRetries(stack, setup.shared(createLimiter)),
};
