import type { Endpoint, Protocol } from "@swage/bindings";
import type { Fields, Limits } from "@swage/codec";
import type { OperationSchema, ServiceSchema } from "@swage/schema";
import type { RequestHandler } from "@swage/transport";
import type { CommonOptions, Timeouts, Validator } from "./options";

/** A client's options, checked and with their defaults. */
export interface Config {
  /** As the user gave them. A service's `clientContextParams` are here too. */
  readonly options: CommonOptions & { readonly [contextParam: string]: unknown };
  /** The `requestHandler`, unless it is one of Swage's transports. */
  readonly foreign: RequestHandler | undefined;
  readonly protocol: Protocol;
  readonly endpoint: Endpoint | undefined;
  readonly limits: Limits;
  readonly disableHostPrefix: boolean;
  /** Whether a response that lacks a required member is refused. */
  readonly strict: boolean;
  readonly checkOutput: Validator | undefined;
  readonly maxAttempts: number;
  readonly timeouts: Timeouts;
}

/** One operation of one client, as auth schemes and extensions see it while planning. */
export interface Setup {
  readonly service: ServiceSchema;
  readonly operation: OperationSchema;
  readonly config: Config;
  /** Makes another call with the same client. */
  send(operation: OperationSchema, input: Fields): Promise<Fields>;
  /** State for the whole client, made on first use: caches, identities, the clock's offset. */
  shared<T>(create: (config: Config, service: ServiceSchema) => T): T;
}
