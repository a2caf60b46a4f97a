import {
  type Attributes,
  type Context,
  type Histogram,
  type MeterProvider,
  metrics,
  SpanKind,
  SpanStatusCode,
  type TextMapPropagator,
  type TracerProvider,
  trace,
} from "@opentelemetry/api";
import { planCache } from "@swage/codec";
import { nameOf, type OperationSchema, type ServiceSchema } from "@swage/schema";
import { version } from "../package.json";

/** Each is the global one by default. */
export interface OpenTelemetryOptions {
  readonly tracerProvider?: TracerProvider | undefined;
  readonly meterProvider?: MeterProvider | undefined;
  readonly propagator?: TextMapPropagator | undefined;
}

type Side = "client" | "server";

interface Start {
  readonly side: Side;
  readonly service: ServiceSchema;
  /** Undefined for a request that is no operation of the service. */
  readonly operation: OperationSchema | undefined;
  readonly parent: Context;
}

export interface Outcome {
  /** The name of the error, if the call failed. Never its message, which may quote a value. */
  readonly error: string | undefined;
  /** Whether it is this side that counts the error as one. */
  readonly isFault: boolean;
  readonly httpStatus: number | undefined;
}

/** One call, by OpenTelemetry's conventions for RPC. */
export interface Rpc {
  readonly context: Context;
  /** For both the span and the metric. */
  readonly attributes: Attributes;
  /** Only its first use counts. */
  end(outcome: Outcome): void;
}

/** What the conventions put in place of a name that could be anything. */
const OTHER = "_OTHER";
const BUCKETS = [0.005, 0.01, 0.025, 0.05, 0.075, 0.1, 0.25, 0.5, 0.75, 1, 2.5, 5, 7.5, 10];

const durationsOf = /* @__PURE__ */ planCache((provider: MeterProvider): Record<Side, Histogram> => {
  const histogram = (side: Side): Histogram =>
    provider.getMeter("swage", version).createHistogram(`rpc.${side}.call.duration`, {
      description: `The duration of an RPC, as its ${side} sees it`,
      unit: "s",
      advice: { explicitBucketBoundaries: BUCKETS },
    });
  return { client: histogram("client"), server: histogram("server") };
});

export function startRpc({ side, service, operation, parent }: Start, options: OpenTelemetryOptions): Rpc {
  const { tracerProvider = trace.getTracerProvider(), meterProvider = metrics.getMeterProvider() } = options;
  const method = operation ? `${service.id.replace("#", ".")}/${nameOf(operation)}` : OTHER;
  const attributes: Attributes = { "rpc.system.name": "smithy", "rpc.method": method };
  const kind = side === "client" ? SpanKind.CLIENT : SpanKind.SERVER;
  const span = tracerProvider
    .getTracer("swage", version)
    .startSpan(operation ? method : "smithy", { kind, attributes }, parent);
  const context = trace.setSpan(parent, span);
  let started: number | undefined = performance.now();

  function end({ error, isFault, httpStatus }: Outcome): void {
    if (started === undefined) return;
    const seconds = (performance.now() - started) / 1000;
    started = undefined;
    const code = error === undefined ? "OK" : /^[\w.]{1,80}$/.test(error) ? error : OTHER;
    const all = { ...attributes, "rpc.status_code": code, ...(isFault && { "error.type": code }) };
    span.setAttributes(httpStatus === undefined ? all : { ...all, "http.response.status_code": httpStatus });
    if (isFault) span.setStatus({ code: SpanStatusCode.ERROR });
    span.end();
    durationsOf(meterProvider)[side].record(seconds, all, context);
  }

  return { context, attributes, end };
}

export const nameOfError = (error: unknown): string => `${(error as Error | undefined)?.name ?? OTHER}`;
