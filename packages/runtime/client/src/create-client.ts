import { type Fields, planCache } from "@swage/codec";
import type { OperationSchema, ServiceSchema } from "@swage/schema";
import { AbortError, defaultTransport } from "@swage/transport";
import { needProgress } from "#platform";
import type { Call } from "./call";
import { type BaseClient, type Client, withMethods } from "./client-type";
import { resolveCallOptions, resolveConfig } from "./config";
import { type CallSite, captureCallSite, finishError } from "./failure";
import { guardUpload, plainInput } from "./input";
import type { CallOptions, ClientOptions } from "./options";
import { defaultStack, Pipeline, planRoute } from "./pipeline";
import { Scope } from "./scope";
import type { Config, Setup } from "./setup";

function sharedState(config: Config, service: ServiceSchema): Setup["shared"] {
  const state = new Map<unknown, unknown>();
  return (create) => {
    if (!state.has(create)) state.set(create, create(config, service));
    return state.get(create) as ReturnType<typeof create>;
  };
}

/** Makes a client of a generated, dynamic or hand-written service. Nothing is planned until an operation is called. */
export function createClient<S extends ServiceSchema>(service: S, options?: ClientOptions<S>): Client<S> {
  if (service?.kind !== "service") throw new TypeError("createClient takes a service schema as its first argument");
  const config = resolveConfig(service, options ?? {});
  const handler = config.options.requestHandler ?? defaultTransport(config.options);
  const stack = defaultStack(config);
  const shared = sharedState(config, service);
  const lifetime = new Scope();
  const slotOf = planCache((operation: OperationSchema) => ({
    pipeline: new Pipeline(planRoute({ service, operation, config, shared, send }), stack, handler),
  }));

  function pipelineOf(operation: OperationSchema): Pipeline {
    if (operation?.kind !== "operation") throw new TypeError("send takes an operation schema as its first argument");
    const slot = slotOf(operation);
    if (slot.pipeline.source !== stack.entries) slot.pipeline = new Pipeline(slot.pipeline.route, stack, handler);
    return slot.pipeline;
  }

  // A stack takes less time to capture from a small function.
  function send(operation: OperationSchema, given: unknown = {}, callOptions?: CallOptions): Promise<Fields> {
    return run(captureCallSite(send), operation, given, callOptions);
  }

  async function run(
    site: CallSite,
    operation: OperationSchema,
    given: unknown,
    callOptions?: CallOptions,
  ): Promise<Fields> {
    if (callOptions?.onUploadProgress || callOptions?.onDownloadProgress) needProgress(stack);
    const pipeline = pipelineOf(operation);
    const input = plainInput(operation.input, given);
    const { maxAttempts, timeouts } = resolveCallOptions(pipeline.route, callOptions);
    const signal = callOptions?.abortSignal;
    const idleIsSet = (callOptions?.timeouts?.idle ?? config.options.timeouts?.idle) !== undefined;
    const { total } = timeouts;
    const started = total && Date.now();
    const openScope = (): Scope => {
      const opened = lifetime.child();
      if (signal) opened.follow(signal);
      if (total) opened.expireAfter(total, "timeouts.total", { spent: Date.now() - (started as number) });
      return opened;
    };
    const scope = openScope();
    const call: Call = {
      route: pipeline.route,
      options: callOptions,
      maxAttempts,
      timeouts,
      cancellable: idleIsSet || (signal ?? timeouts.attempt ?? total) !== undefined,
      idleIsSet,
      scope,
      openScope,
      attempt: scope,
      attempts: 0,
      transmitted: 0,
      totalRetryDelay: 0,
      endpoint: config.endpoint,
      corrected: undefined,
      secrets: [],
      written: undefined,
    };
    try {
      if (call.route.streamMember) guardUpload(input[call.route.streamMember], scope, call);
      if (scope.reason) throw scope.reason;
      return (await scope.race(pipeline.run(input, call))).output;
    } catch (error) {
      scope.cancel(error as Error);
      // All calls are cancelled with one error by `destroy`, and each needs its own.
      const own = error === lifetime.reason ? new AbortError(lifetime.reason?.message as string) : error;
      throw finishError(own, call, input, site);
    } finally {
      scope.release();
    }
  }

  return withMethods({
    $service: service,
    middlewareStack: stack as unknown as BaseClient["middlewareStack"],
    send,
    destroy() {
      lifetime.cancel(new AbortError("The client was destroyed"));
      handler.destroy?.();
    },
  });
}
