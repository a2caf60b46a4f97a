import type { DeserializeHandler } from "@smithy/types";
import type { Fields } from "@swage/codec";
import { membersOf, nameOf } from "@swage/schema";
import type { RequestHandler } from "@swage/transport";
import { selectSigner } from "./auth/select";
import type { Signer } from "./call";
import { type Args, CALL, type Call, type CallContext, callOf, type Result, type Route, sdkNamesOf } from "./call";
import type { Extension } from "./contracts";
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
  let selected: { signer: Signer | undefined } | undefined;
  return {
    ...setup,
    exchange: config.protocol.plan(service, operation, config),
    tokenMembers: membersOf(operation.input).flatMap((member) => (member.traits.idempotencyToken ? [member.name] : [])),
    streamMember: membersOf(operation.input).find((member) => member.target.traits.streaming)?.name,
    signer() {
      selected ??= { signer: selectSigner(setup) };
      return selected.signer;
    },
  };
}

const keysOn = (context: CallContext): number =>
  Object.keys(context).length + Object.keys(context.__smithy_context ?? {}).length;

/** A resolved stack. It serves one call at a time, since middleware keeps a call's state on the context. */
interface Chain {
  readonly context: CallContext;
  readonly contextKeys: number;
  readonly handle: (args: { input: Fields }) => Promise<Result>;
}

/** One operation's middleware, for one state of the client's stack. Chains are resolved once and used again. */
export class Pipeline {
  /** The entries of the client's stack that this was made from. */
  readonly source: OrderedStack["entries"];
  readonly #stack: OrderedStack;
  readonly #idle: Chain[] = [];

  constructor(
    readonly route: Route,
    stack: OrderedStack,
    readonly handler: RequestHandler,
  ) {
    this.source = stack.entries;
    this.#stack = stack.clone();
    for (const extension of [...route.service.extensions, ...route.operation.extensions]) {
      (extension as Extension).apply(this.#stack, route);
    }
  }

  async run(input: Fields, call: Call): Promise<Fields> {
    const chain = this.#idle.pop() ?? this.#resolve();
    chain.context[CALL] = call;
    const { output } = await chain.handle({ input });
    // A chain that middleware left state on is dropped, as is one that failed or retried, which may still be at work.
    if (call.attempts <= 1 && keysOn(chain.context) === chain.contextKeys) this.#idle.push(chain);
    return output;
  }

  #resolve(): Chain {
    const { service, operation, config } = this.route;
    const context: CallContext = {
      ...sdkNamesOf(this.route),
      __smithy_context: { service: nameOf(service), operation: nameOf(operation) },
      ...(config.options.logger && { logger: config.options.logger }),
    };
    const innermost = (args: Args): Promise<unknown> => transmit(args, this.handler, callOf(context));
    const handle = this.#stack.resolve(innermost as unknown as DeserializeHandler<Fields, Fields>, context);
    return { context, contextKeys: keysOn(context), handle: handle as Chain["handle"] };
  }
}
