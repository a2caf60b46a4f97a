import { nameOf } from "@swage/schema";
import { mergeTimeouts } from "./config";
import type { Timeouts } from "./options";
import type { Setup } from "./setup";

/** A function runs for up to 15 minutes, which Lambda's model does not say. */
const LAMBDA_RUN = 900_000;

/** The client's timeouts for one operation. Where the service holds its answer back, the default idle time follows. */
export function timeoutsOf({ service, operation, config: { options, timeouts } }: Setup): Timeouts {
  const invokes = service.traits.sdkId === "Lambda" && nameOf(operation).startsWith("Invoke");
  const held = operation.traits.longPoll?.timeoutMillis ?? (invokes ? LAMBDA_RUN : 0);
  if (options.timeouts?.idle !== undefined) return timeouts;
  // An answer that is sent when the time is up still has to arrive, and a function may have had to start.
  return mergeTimeouts(timeouts, { idle: Math.max(timeouts.idle as number, held * 1.25) });
}
