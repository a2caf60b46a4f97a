import { type Context, context, defaultTextMapGetter, propagation, trace } from "@opentelemetry/api";
import { isBytes } from "@swage/codec";
import { nameOf, type ServiceSchema } from "@swage/schema";
import type { Observation, ObservedCall } from "@swage/server";
import { nameOfError, type OpenTelemetryOptions, type Outcome, type Rpc, startRpc } from "./rpc";
import { watched } from "./watched";

/** The caller's span, unless HTTP instrumentation has one open for this request already. */
function parentOf({ request }: ObservedCall, { propagator }: OpenTelemetryOptions): Context {
  const active = context.active();
  const remote = (propagator ?? propagation).extract(trace.deleteSpan(active), request.headers, defaultTextMapGetter);
  const local = trace.getSpan(active);
  if (!local?.isRecording()) return remote;
  const { traceId } = local.spanContext();
  return (trace.getSpanContext(remote)?.traceId ?? traceId) === traceId ? trace.setSpan(remote, local) : remote;
}

/** A caller's mistake, or its leaving, is no fault of the server's. */
function outcomeOf({ failure, signal }: ObservedCall, thrown: unknown): Omit<Outcome, "httpStatus"> {
  if (signal.reason?.name === "AbortError") return { error: "AbortError", isFault: false };
  if (failure) return { error: nameOf(failure.schema), isFault: failure.status >= 500 };
  return { error: thrown === undefined ? undefined : nameOfError(thrown), isFault: thrown !== undefined };
}

export function observeRequest(service: ServiceSchema, call: ObservedCall, options: OpenTelemetryOptions): Observation {
  const parent = parentOf(call, options);
  let started: Rpc | undefined;
  return {
    run(operation, answer) {
      started = startRpc({ side: "server", service, operation, parent }, options);
      return context.with(started.context, answer);
    },
    finish(response) {
      const rpc = started ?? startRpc({ side: "server", service, operation: undefined, parent }, options);
      const end = (thrown?: unknown): void => rpc.end({ ...outcomeOf(call, thrown), httpStatus: response.status });
      const { body } = response;
      if (typeof body !== "object" || isBytes(body) || call.signal.aborted) return end();
      call.signal.addEventListener("abort", () => end(call.signal.reason));
      response.body = watched(body, end, (step) => context.with(rpc.context, step));
    },
  };
}
