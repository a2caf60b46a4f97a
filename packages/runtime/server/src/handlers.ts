import type { ServerRequest } from "@swage/bindings";
import {
  lowerFirst,
  type MethodsOf,
  nameOf,
  type OperationSchema,
  type Operations,
  type ServiceSchema,
} from "@swage/schema";
import type { HandlerInput, HandlerOutput } from "./handler-types";

/** What a handler knows of its call. */
export interface HandlerContext<Identity = unknown> {
  /** What `authenticate` returned. Undefined where the operation has no auth, or has optional auth and no identity. */
  readonly identity: Identity | undefined;
  readonly request: ServerRequest;
  /** Aborts when the caller leaves before the end of the response. */
  readonly signal: AbortSignal;
  readonly operation: OperationSchema;
}

// biome-ignore lint/suspicious/noConfusingVoidType: a handler with nothing to say need not return
type Result<Output> = Record<never, never> extends Output ? Output | void : Output;

export type Handler<Op extends OperationSchema, Identity = unknown> = (
  input: HandlerInput<Op>,
  context: HandlerContext<Identity>,
) => Result<HandlerOutput<Op>> | Promise<Result<HandlerOutput<Op>>>;

/** A handler for each operation, named as the client's method is. */
export type Handlers<S extends ServiceSchema, Identity = unknown> = {
  readonly [Name in keyof MethodsOf<S>]: Handler<Extract<MethodsOf<S>[Name], OperationSchema>, Identity>;
};

export type AnyHandler = (input: unknown, context: HandlerContext) => unknown;

/** The handlers by the names of their operations. They may be the methods of a class. */
export function bindHandlers(
  service: { id: string; operations: Operations },
  handlers: object,
): Map<string, AnyHandler> {
  const bound = new Map<string, AnyHandler>();
  const missing: string[] = [];
  for (const name of Object.keys(service.operations)) {
    const method = lowerFirst(name);
    const handler: unknown = Reflect.get(handlers, method);
    const isInherited = method in Object.prototype && !Object.hasOwn(handlers, method);
    if (typeof handler === "function" && !isInherited) bound.set(name, handler.bind(handlers));
    else missing.push(method);
  }
  if (missing.length === 0) return bound;
  const more = missing.length > 10 ? ` and ${missing.length - 10} more` : "";
  throw new TypeError(
    `${nameOf(service)} has no handler for ${missing.slice(0, 10).join(", ")}${more}. To serve only some operations, use s.withOperations`,
  );
}
