import type { ResponseMetadata } from "@smithy/types";
import { ServiceError } from "@swage/bindings";
import { SerdeError } from "@swage/codec";
import { isConnectionError } from "@swage/transport";
import type { Call } from "./call";
import { conceal } from "./conceal";
import { countAttempts } from "./steps/retry";

export type CallSite = { readonly stack?: string | undefined };

/** Where a call was made. Errors arise on other stacks, such as a socket's or a timer's, so this is kept for them. */
export function captureCallSite(entry: (...args: never[]) => unknown): CallSite {
  if (!Error.captureStackTrace) return new Error();
  const site = {};
  Error.captureStackTrace(site, entry);
  return site;
}

export function restack(error: Error, site: CallSite): void {
  error.stack = `${error.name}: ${error.message}\n${site.stack?.replace(/^Error.*\n/, "")}`;
}

/** Finishes the error of a failed call. One that the user's own code threw is left as it is. */
export function finishError(error: unknown, call: Call, input: unknown, site: CallSite): unknown {
  const ours = error instanceof ServiceError || error instanceof SerdeError || isConnectionError(error);
  if (!ours && !/^(Timeout|Abort|Validation)Error$/.test((error as Error | undefined)?.name ?? "")) return error;
  const failure = error as Error & { $metadata?: ResponseMetadata };
  if (!Object.isExtensible(failure)) return error;
  conceal(error, input, call);
  if (call.attempts > 0) {
    failure.$metadata ??= {};
    countAttempts(failure.$metadata, call);
  }
  restack(failure, site);
  return error;
}
