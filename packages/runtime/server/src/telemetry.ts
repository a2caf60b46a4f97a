import type { Failure, ServerRequest, ServerResponse } from "@swage/bindings";
import type { OperationSchema, ServiceSchema } from "@swage/schema";

export interface ObservedCall {
  readonly request: ServerRequest;
  /** Aborts when the caller leaves, or its deadline passes. */
  readonly signal: AbortSignal;
  /** What the caller was told went wrong, in the response or later in its stream. */
  readonly failure: Failure | undefined;
}

/** Follows one request. */
export interface Observation {
  /** Runs all that follows routing. It is not called for a request that is no operation. */
  run<T>(operation: OperationSchema, answer: () => Promise<T>): Promise<T>;
  /** Gets the response before it is sent, and may wrap its body. */
  finish(response: ServerResponse): void;
}

/** What `openTelemetry()` gives a server. */
export interface ServerTelemetry {
  /** @internal */
  observe(service: ServiceSchema, call: ObservedCall): Observation;
}
