import { hide, ServiceError } from "@swage/bindings";
import { SerdeError } from "@swage/codec";
import { type InputOf, nameOf, type OperationSchema } from "@swage/schema";
import { discard, isConnectionError } from "@swage/transport";
import { acceptorOf, reasonOf } from "./acceptors";
import type { BaseClient, Output, Send } from "./client-type";
import { captureCallSite, restack } from "./failure";
import { loadJmespath } from "./jmespath";
import type { ExtraHeaders } from "./options";
import { Scope } from "./scope";

export interface WaitOptions {
  /** Milliseconds until the wait fails with a `TimeoutError`. */
  readonly maxWait: number;
  /** Milliseconds between calls, in place of the model's. */
  readonly minDelay?: number | undefined;
  readonly maxDelay?: number | undefined;
  readonly abortSignal?: AbortSignal | undefined;
  /** For each call. */
  readonly headers?: ExtraHeaders | undefined;
}

/** The last call's output, or its error: a waiter may be waiting for "not found". */
export type WaitResult<Out> = { readonly attempts: number } & (
  | { readonly output: Out; readonly error?: undefined }
  | { readonly output?: undefined; readonly error: ServiceError }
);

export type WaiterName<Op extends OperationSchema> = Op["traits"] extends { waitable: infer Waiters }
  ? keyof Waiters & string
  : string;

/** The resource reached a state from which the awaited one cannot follow. */
export class WaiterError extends Error {
  override name = "WaiterError";
  /** The call that showed it. Not enumerable, since an output may be sensitive. */
  declare readonly result: WaitResult<unknown>;

  constructor(waiter: string, result: WaitResult<unknown>, reason?: string) {
    super(
      `The waiter ${waiter} reached a failure state${reason ? `: ${reason}` : ""}`,
      result.error && { cause: result.error },
    );
    hide(this, "result", result);
  }
}

/**
 * Any failure of the service or the connection is an acceptor's to match, and is given the shape of a `ServiceError`.
 * An abort, or a mistake of the caller's that no later call can mend, is thrown.
 */
function asOutcome(error: unknown): ServiceError {
  if (error instanceof ServiceError) return error;
  const { name, message, code, $metadata = {} } = Object(error) as Partial<ServiceError>;
  const isMistake = error instanceof SerdeError ? !error.$response : /^(Abort|Validation|Type)Error$/.test(`${name}`);
  if (isMistake && !isConnectionError(error)) throw error;
  return new ServiceError({ name, message, code, $metadata, $fault: "server", cause: error });
}

/** Closes the streams of an output that nobody will read. */
function release(output: unknown): void {
  for (const value of Object.values(output ?? {})) if (value?.[Symbol.asyncIterator]) discard(value);
}

/** Polls an operation as one of its `@waitable` waiters says, until that succeeds, fails or runs out of time. */
export async function waitUntil<Op extends OperationSchema>(
  client: BaseClient,
  operation: Op,
  name: WaiterName<Op>,
  input: InputOf<Op>,
  options: WaitOptions,
): Promise<WaitResult<Output<Op>>> {
  const waiters = operation.traits.waitable ?? {};
  if (!Object.hasOwn(waiters, name)) {
    throw new TypeError(
      `${nameOf(operation)} has no waiter "${name}". It has ${Object.keys(waiters).join(", ") || "none"}`,
    );
  }
  const waiter = waiters[name];
  const { maxWait, abortSignal, headers, minDelay: shortest, maxDelay: longest, ...unknown } = options ?? {};
  if (Object.keys(unknown).length > 0) throw new TypeError(`Unknown waiter option "${Object.keys(unknown)[0]}"`);
  if (!(maxWait > 0 && maxWait < 2 ** 31)) throw new TypeError("waitUntil needs the option maxWait, in milliseconds");
  const minDelay = shortest ?? Math.min((waiter.minDelay ?? 2) * 1000, longest ?? Number.POSITIVE_INFINITY);
  const maxDelay = longest ?? Math.max((waiter.maxDelay ?? 120) * 1000, minDelay);
  if (!(minDelay > 0 && maxDelay >= minDelay)) throw new TypeError("minDelay must be positive, and at most maxDelay");

  const site = captureCallSite(waitUntil);
  const deadline = Date.now() + maxWait;
  const scope = new Scope();
  try {
    scope.expireAfter(maxWait, `maxWait of the waiter ${name}`);
    if (abortSignal) scope.follow(abortSignal);
    const search = await loadJmespath();
    const callOptions = { abortSignal: scope.signal(), ...(headers && { headers }) };
    for (let attempts = 1; ; attempts++) {
      let thrown: unknown;
      const result = await scope.race((client.send as Send)(operation, input, callOptions)).then(
        (output): WaitResult<Output<Op>> => ({ attempts, output: output as Output<Op> }),
        (error): WaitResult<Output<Op>> => {
          if (scope.reason) throw scope.reason;
          thrown = error;
          return { attempts, error: asOutcome(error) };
        },
      );
      const poll = { operation, input, ...result };
      let acceptor: ReturnType<typeof acceptorOf>;
      try {
        acceptor = acceptorOf(waiter, poll, search);
        if (acceptor?.state === "success") return result;
      } finally {
        if (acceptor?.state !== "success") release(result.output);
      }
      if (acceptor?.state === "failure") throw new WaiterError(name, result, reasonOf(acceptor, poll, search));
      if (result.error && !acceptor) throw thrown;
      const ceiling = Math.min(maxDelay, minDelay * 2 ** (attempts - 1));
      const delay = minDelay + Math.random() * (ceiling - minDelay);
      // The last call is brought forward, so that it has `minDelay` to answer in.
      const untilLast = deadline - Date.now() - minDelay;
      await scope.sleep(untilLast > 0 ? Math.min(delay, untilLast) : delay);
    }
  } catch (error) {
    if (error === scope.reason && scope.reason) restack(scope.reason, site);
    throw error;
  } finally {
    scope.release();
  }
}
