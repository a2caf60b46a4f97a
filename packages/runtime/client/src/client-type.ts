import type { Readable } from "node:stream";
import type { MetadataBearer, MiddlewareStack } from "@smithy/types";
import {
  type InputOf,
  lowerFirst,
  type MethodsOf,
  type OperationSchema,
  type OutputOf,
  type ServiceSchema,
  type StreamingOutput,
} from "@swage/schema";
import type { CallOptions } from "./options";

/** Where Node's types are missing, an import of them is `any`. */
type NodeStream = 0 extends 1 & Readable ? unknown : Readable;
type BlobsIn<T> = { [K in keyof T]-?: NonNullable<T[K]> extends StreamingOutput ? K : never }[keyof T];
type Downloads<T> = [BlobsIn<T>] extends [never] ? unknown : { [K in keyof Pick<T, BlobsIn<T>>]: NodeStream };

/** What a call resolves to. On Node, a streaming blob in it is also a `Readable`. */
export type Output<Op> = OutputOf<Op> & Downloads<OutputOf<Op>> & MetadataBearer;

/** The input may be left out where it has no required member. */
export type CallArguments<Op, Options = CallOptions> =
  Record<never, never> extends InputOf<Op>
    ? [input?: InputOf<Op>, options?: Options]
    : [input: InputOf<Op>, options?: Options];

export interface BaseClient<S extends ServiceSchema = ServiceSchema> {
  readonly $service: S;
  readonly middlewareStack: MiddlewareStack<object, MetadataBearer>;
  /** Calls any operation of the service, also one that the client has no method for. */
  send<Op extends OperationSchema>(operation: Op, ...args: CallArguments<Op>): Promise<Output<Op>>;
  /** Aborts the calls and streams in flight, and closes the connections. */
  destroy(): void;
}

/** `then` would make the client look like a promise. Operations with these names are called with `send`. */
type Reserved = keyof BaseClient | "then";

/** A method for each operation, named as it is with a lower-case first letter. */
export type Client<S extends ServiceSchema = ServiceSchema> = BaseClient<S> & {
  readonly [Name in keyof MethodsOf<S> as Exclude<Name, Reserved>]: (
    ...args: CallArguments<MethodsOf<S>[Name]>
  ) => Promise<Output<MethodsOf<S>[Name]>>;
};

export type Send = (operation: OperationSchema, input?: unknown, options?: CallOptions) => Promise<unknown>;

export function withMethods<S extends ServiceSchema>(base: Omit<BaseClient<S>, "send"> & { send: Send }): Client<S> {
  const client: Record<string, unknown> = { ...base };
  for (const [name, operation] of Object.entries(base.$service.operations)) {
    const method = lowerFirst(name);
    if (method === "then" || Object.hasOwn(client, method)) continue;
    client[method] = (input?: unknown, options?: CallOptions) => base.send(operation, input, options);
  }
  return client as Client<S>;
}
