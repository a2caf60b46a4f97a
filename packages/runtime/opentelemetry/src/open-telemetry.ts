import type { MetadataBearer, Pluggable } from "@smithy/types";
import type { ServerTelemetry } from "@swage/server";
import { traceClient } from "./client";
import type { OpenTelemetryOptions } from "./rpc";
import { observeRequest } from "./server";

export type OpenTelemetry = Pluggable<object, MetadataBearer> & ServerTelemetry;

/** Spans and durations of calls. Give it to `client.middlewareStack.use`, or to a server as its `telemetry` option. */
export function openTelemetry(options: OpenTelemetryOptions = {}): OpenTelemetry {
  const unknown = Object.keys(options).find(
    (name) => !["tracerProvider", "meterProvider", "propagator"].includes(name),
  );
  if (unknown) throw new TypeError(`Unknown option "${unknown}"`);
  return {
    applyToStack: (stack) => traceClient(stack, options),
    observe: (service, call) => observeRequest(service, call, options),
  };
}
