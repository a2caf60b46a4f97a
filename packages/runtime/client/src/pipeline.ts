import type { DeserializeHandler } from "@smithy/types";
import type { Fields } from "@swage/codec";
import { membersOf, nameOf } from "@swage/schema";
import { headerOf, type RequestHandler } from "@swage/transport";
import { selectSigner } from "./auth/select";
import type { Signer } from "./call";
import { type Args, CALL, type Call, type CallContext, middleware, type Result, type Route, sdkNamesOf } from "./call";
import type { Extension } from "./contracts";
import { timeoutsOf } from "./long-polls";
import type { Config, Setup } from "./setup";
import { OrderedStack } from "./stack";
import { deserializer } from "./steps/deserialize";
import { logging } from "./steps/log";
import { retry } from "./steps/retry";
import { contentLength, serializer } from "./steps/serialize";
import { signing } from "./steps/sign";
import { transmit } from "./steps/transmit";
import { validator } from "./steps/validate";

/** The built-in steps have the AWS SDK's names, so that middleware placed relative to those lands in the same spot. */
export function defaultStack({ options: { logger, validate } }: Config): OrderedStack {
  const stack = new OrderedStack();
  if (logger) stack.add(logging, { name: "loggerMiddleware" });
  if (validate) stack.add(validator(validate), { name: "validatorMiddleware", priority: "low" });
  stack.add(serializer, { name: "serializerMiddleware", step: "serialize" });
  stack.add(contentLength, { name: "contentLengthMiddleware", step: "build" });
  stack.add(retry, { name: "retryMiddleware", step: "finalizeRequest", priority: "high" });
  stack.add(signing, {
    name: "httpSigningMiddleware",
    aliases: ["awsAuthMiddleware"],
    step: "finalizeRequest",
    priority: "high",
  });
  stack.add(deserializer, { name: "deserializerMiddleware", step: "deserialize" });
  return stack;
}

export function planRoute(setup: Setup): Route {
  const { service, operation, config } = setup;
  let selected: { signer: Signer | string | undefined } | undefined;
  return {
    ...setup,
    exchange: config.protocol.plan(service, operation, config),
    tokenMembers: membersOf(operation.input).flatMap((member) => (member.traits.idempotencyToken ? [member.name] : [])),
    streamMember: membersOf(operation.input).find((member) => member.target.traits.streaming)?.name,
    timeouts: timeoutsOf(setup),
    signer(request) {
      selected ??= { signer: selectSigner(setup) };
      const { signer } = selected;
      if (typeof signer !== "string") return signer;
      if (request && headerOf(request.headers, "authorization")) return undefined;
      throw new TypeError(`${nameOf(operation)} needs an identity. Set ${signer}`);
    },
  };
}

/** One operation's middleware, for one state of the client's stack. */
export class Pipeline {
  /** The entries of the client's stack that this was made from. */
  readonly source: OrderedStack["entries"];
  readonly #stack: OrderedStack;
  readonly #names: ReturnType<typeof sdkNamesOf>;
  readonly #shapes: Fields;

  constructor(
    readonly route: Route,
    stack: OrderedStack,
    readonly handler: RequestHandler,
  ) {
    this.source = stack.entries;
    this.#stack = stack.clone();
    this.#names = sdkNamesOf(route);
    this.#shapes = { service: nameOf(route.service), operation: nameOf(route.operation) };
    for (const extension of [...route.service.extensions, ...route.operation.extensions]) {
      (extension as Extension).apply(this.#stack, route);
    }
    route.exchange.apply?.(this.#stack, middleware as never);
  }

  /** Each call has a context of its own, since middleware keeps a call's state on it, or under it as a key. */
  run(input: Fields, call: Call): Promise<Result> {
    const { clientName, commandName } = this.#names;
    const { logger } = this.route.config.options;
    const context: CallContext = { clientName, commandName, __smithy_context: { ...this.#shapes }, [CALL]: call };
    if (logger) context.logger = logger;
    const innermost = (args: Args): Promise<unknown> => transmit(args, this.handler, call);
    const handle = this.#stack.resolve(innermost as unknown as DeserializeHandler<Fields, Fields>, context);
    return handle({ input }) as Promise<unknown> as Promise<Result>;
  }
}
