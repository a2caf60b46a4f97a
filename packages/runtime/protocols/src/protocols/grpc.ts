import { type Exchange, eventStreamIn, type Protocol, secretsIn } from "@swage/bindings";
import type { GrpcCall, GrpcSettings } from "@swage/grpc";
import type { OperationSchema, ServiceSchema } from "@swage/schema";
import { loadGrpc, usesFetch } from "#platform";

/** What gRPC needs before it has been loaded. The rest is in @swage/grpc. */
function planExchange(
  service: ServiceSchema,
  operation: OperationSchema,
  settings: GrpcSettings,
  isWeb: boolean,
): Exchange {
  const streamsOutput = eventStreamIn(operation.output) !== undefined;
  const duplex = streamsOutput && eventStreamIn(operation.input) !== undefined;
  const deadlines = new WeakMap<object, number>();
  let planned: GrpcCall;
  return {
    write: (input, endpoint) => planned.write(input, endpoint),
    read: (response) => planned.read(response),
    streamsOutput,
    requiresLength: false,
    secretsIn,
    transport: { duplex, http2: isWeb ? (duplex ? "preferred" : undefined) : "required" },
    apply(stack, middleware) {
      const start = middleware(async (args, next, call) => {
        if (call.timeouts.total) deadlines.set(call, performance.now() + call.timeouts.total);
        planned ??= (await loadGrpc())(service, operation, settings, isWeb);
        return next(planned.gather ? { ...args, input: await planned.gather(args.input) } : args);
      });
      const attempt = middleware((args, next, call) => {
        const left = (deadlines.get(call) ?? Number.POSITIVE_INFINITY) - performance.now();
        const ready = planned.prepare(args.request, Math.min(left, call.timeouts.attempt ?? left));
        return ready ? ready.then(() => next(args)) : next(args);
      });
      // gRPC compresses each message, and not the body.
      stack.remove("compressionMiddleware");
      stack.add(start, { name: "grpcMiddleware", priority: "high" });
      stack.addRelativeTo(attempt, {
        name: "grpcAttemptMiddleware",
        relation: "after",
        toMiddleware: "retryMiddleware",
      });
    },
  };
}

/** gRPC over HTTP/2. Through fetch, as in a browser, it is gRPC-Web. */
export const grpc: Protocol = {
  role: "protocol",
  id: "alloy.proto#grpc",
  name: "grpc",
  plan: (service, operation, settings) => planExchange(service, operation, settings, usesFetch(settings)),
};

/** gRPC-Web, which needs neither HTTP/2 nor trailers. */
export const grpcWeb: Protocol = {
  role: "protocol",
  id: "alloy.proto#grpc",
  name: "grpcWeb",
  plan: (service, operation, settings) => planExchange(service, operation, settings, true),
};
