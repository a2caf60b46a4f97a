import { atLeast, checkOptions as check, type OptionRules, typed } from "@swage/client";
import type { TlsOptions } from "@swage/transport";

/** Any dispatcher of undici 6 or 7, such as a `ProxyAgent`. */
export interface UndiciDispatcher {
  dispatch(options: never, handler: never): unknown;
}

export interface UndiciOptions {
  /** The most HTTP/1.1 connections to one origin. The default is 256 in all, and more if those stay busy. */
  readonly maxSockets?: number | undefined;
  /** Certificates and other TLS settings. */
  readonly tls?: TlsOptions | undefined;
  /** Carries every request, in place of the handler's own pool. It is never closed. */
  readonly dispatcher?: UndiciDispatcher | undefined;
  /** Milliseconds, for the AWS SDK's clients: 10,000 to connect, and no idle limit. A Swage client brings its own. */
  readonly timeouts?: { readonly connect?: number | undefined; readonly idle?: number | undefined } | undefined;
}

const MILLIS: OptionRules[string] = [
  "a positive number of milliseconds",
  (value) => typeof value === "number" && value > 0,
];

export function checkOptions(options: UndiciOptions): void {
  check("undiciHandler option", options, {
    maxSockets: atLeast(1),
    tls: typed("object"),
    dispatcher: [
      "a dispatcher of undici",
      (value) => typeof (value as UndiciDispatcher | null)?.dispatch === "function",
    ],
    timeouts: typed("object"),
  });
  check("undiciHandler timeout", options.timeouts ?? {}, { connect: MILLIS, idle: MILLIS });
  const ignored = (["maxSockets", "tls"] as const).find((name) => options[name] !== undefined);
  if (ignored && options.dispatcher) {
    throw new TypeError(`The option "${ignored}" cannot go with "dispatcher": set it on the dispatcher`);
  }
}
