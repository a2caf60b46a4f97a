import type { HandlerExecutionContext, HttpRequest } from "@smithy/types";
import type { Endpoint, Exchange } from "@swage/bindings";
import type { Fields } from "@swage/codec";
import { nameOf } from "@swage/schema";
import type { HttpResponse } from "@swage/transport";
import type { CallOptions, Timeouts } from "./options";
import type { Scope } from "./scope";
import type { Setup } from "./setup";

export interface Signer {
  /** Each attempt has its own request, which may be changed in place. */
  sign(request: HttpRequest, call: Call): HttpRequest | Promise<HttpRequest>;
  /** Sees a failed attempt. Returns true if it has corrected something, so that another attempt may succeed. */
  correct?(error: unknown, call: Call): boolean;
}

/** What a client works out once for each operation. */
export interface Route extends Setup {
  readonly exchange: Exchange;
  /** The members that get an idempotency token when they are left out. */
  readonly tokenMembers: readonly string[];
  /** The input member that is a stream of bytes or events. */
  readonly streamMember: string | undefined;
  readonly timeouts: Timeouts;
  /** Undefined where the operation is sent unsigned. Throws if it needs an identity that client and request lack. */
  signer(request?: HttpRequest): Signer | undefined;
}

/** The state of one call, which middleware gets through `callOf`. */
export interface Call {
  readonly route: Route;
  readonly options: CallOptions | undefined;
  readonly maxAttempts: number;
  readonly timeouts: Timeouts;
  /** Whether the caller can end it early, with a signal or a timeout. */
  readonly cancellable: boolean;
  /** Whether the idle timeout is the user's, not the default. */
  readonly idleIsSet: boolean;
  /** Open until the call has settled and a streamed output is finished. */
  scope: Scope;
  /** Makes a scope that ends with the client, the caller's signal and what is left of the total timeout. */
  openScope(): Scope;
  /** The scope of the current attempt. */
  attempt: Scope;
  attempts: number;
  /** The last attempt that reached the transport. */
  transmitted: number;
  totalRetryDelay: number;
  endpoint: Endpoint | undefined;
  /** An error that is worth another attempt although its kind is not, since its cause has been corrected. */
  corrected: unknown;
  /** Credentials that were sent, to be kept out of errors that echo them. */
  secrets: readonly (string | undefined)[];
  /** The time that the last attempt was signed for. */
  signedAt?: number;
  /** The cache that its credentials came from, where they can be fetched again. */
  identityCache?: unknown;
  /** Waited for before each attempt, and outside its timeout. */
  beforeAttempt?: () => Promise<void> | undefined;
  /** The input as it was written, after any middleware. */
  written: Fields | undefined;
}

/** The names by which the AWS SDK's middleware and logs know a call. */
export function sdkNamesOf({ service, operation }: Setup): { clientName: string; commandName: string } {
  return { clientName: `${nameOf(service)}Client`, commandName: `${nameOf(operation)}Command` };
}

export const CALL: unique symbol = /* @__PURE__ */ Symbol.for("swage.call");

export type CallContext = HandlerExecutionContext & { [CALL]?: Call };

/** A handler's arguments. `request` is there from the serializer inwards. */
export interface Args {
  readonly input: Fields;
  readonly request: HttpRequest;
}

/** A handler's result. `output` is there from the deserializer outwards. */
export interface Result {
  readonly response: HttpResponse;
  readonly output: Fields;
}

export type Handler = (args: Args) => Promise<Result>;

/** Writes a middleware for any step with concrete types, where @smithy/types has `unknown`. */
export function middleware(handle: (args: Args, next: Handler, call: Call) => Promise<Result>): never {
  return ((next: Handler, context: CallContext) => (args: Args) => handle(args, next, context[CALL] as Call)) as never;
}
