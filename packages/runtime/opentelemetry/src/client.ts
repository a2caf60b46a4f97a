import { context, defaultTextMapSetter, propagation } from "@opentelemetry/api";
import { eventStreamIn } from "@swage/bindings";
import { type BaseClient, type Call, middleware } from "@swage/client";
import { chunksOf } from "@swage/transport";
import { nameOfError, type OpenTelemetryOptions, type Rpc, startRpc } from "./rpc";
import { watched } from "./watched";

interface Traced {
  readonly rpc: Rpc;
  httpStatus: number | undefined;
  /** Whether the call lasts until a reader has come to the end of its stream. */
  isRead: boolean;
  end(error?: unknown): void;
}

/** Adds a span around each call with all its attempts, and the trace's headers to each attempt. */
export function traceClient(stack: BaseClient["middlewareStack"], options: OpenTelemetryOptions): void {
  const calls = new WeakMap<Call, Traced>();

  const outermost = middleware(async (args, next, call) => {
    const { route, scope } = call;
    const rpc = startRpc(
      { side: "client", service: route.service, operation: route.operation, parent: context.active() },
      options,
    );
    const events = eventStreamIn(route.operation.output)?.name;
    const traced: Traced = {
      rpc,
      httpStatus: undefined,
      isRead: events !== undefined,
      end: (error) =>
        rpc.end({
          error: error === undefined ? undefined : nameOfError(error),
          isFault: error !== undefined,
          httpStatus: traced.httpStatus,
        }),
    };
    calls.set(call, traced);
    scope.onEnd(() => (scope.reason || !traced.isRead) && traced.end(scope.reason));
    const result = await context.with(rpc.context, () => next(args));
    if (events) result.output[events] = watched(result.output[events] as AsyncIterable<unknown>, traced.end);
    return result;
  });

  // After signing, since a proxy may rewrite the trace's headers.
  const innermost = middleware(async (args, next, call) => {
    const traced = calls.get(call) as Traced;
    const { headers, hostname, port, protocol } = args.request;
    (options.propagator ?? propagation).inject(traced.rpc.context, headers, defaultTextMapSetter);
    traced.rpc.attributes["server.address"] = call.endpoint?.hostname ?? hostname;
    traced.rpc.attributes["server.port"] = port ?? (protocol === "https:" ? 443 : 80);
    traced.httpStatus = undefined;
    const result = await next(args);
    const { response } = result;
    traced.httpStatus = response.statusCode;
    if (call.route.exchange.streamsOutput && response.statusCode < 300 && !eventStreamIn(call.route.operation.output)) {
      response.body = watched(chunksOf(response.body), traced.end, (step) => {
        traced.isRead = true;
        return step();
      });
    }
    return result;
  });

  stack.add(outermost, { name: "openTelemetryMiddleware", step: "initialize", priority: "high" });
  stack.add(innermost, { name: "traceHeadersMiddleware", step: "deserialize", priority: "low" });
}
