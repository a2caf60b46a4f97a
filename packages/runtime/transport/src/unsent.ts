import { ON_NODE } from "@swage/codec";
import { codeOf, isObject } from "./errors";

const BEFORE_CONNECTION =
  /^(E(CONNREFUSED|NOTFOUND|AI_AGAIN|ADDRNOTAVAIL)|ERR_SOCKET_CONNECTION_TIMEOUT|UND_ERR_CONNECT_TIMEOUT)$/;
/** Node and the AWS SDK's handler tell these from later faults only in words. */
const BEFORE_CONNECTION_TEXT = /before secure TLS connection was established|did not establish a connection/;

const verdicts = /* @__PURE__ */ new WeakMap<object, boolean>();

type Fault = {
  code?: unknown;
  syscall?: unknown;
  message?: unknown;
  errors?: unknown;
  cause?: unknown;
  name?: unknown;
};

/** Records what a transport knows. One error may end several requests, and is unsent only if they all are. */
export function noteSent(error: unknown, sent: boolean): void {
  if (isObject(error)) verdicts.set(error, !sent && verdicts.get(error) !== false);
}

/**
 * Whether it is certain that the server did not act on the request that failed with this error. Swage's transports know
 * how far they got. The error of any other is judged by its code.
 */
export function isUnsent(error: unknown): boolean {
  if (!isObject(error)) return false;
  if (!ON_NODE) return verdicts.get(error) ?? codeOf(error) === "ECONNREFUSED";
  const { code, syscall, message, errors, cause, name } = error as Fault;
  return (
    verdicts.get(error) ??
    (syscall === "connect" ||
      BEFORE_CONNECTION.test(`${code}`) ||
      BEFORE_CONNECTION_TEXT.test(`${message}`) ||
      // Node gathers the errors of a host's addresses, and fetch wraps the error of its socket.
      (Array.isArray(errors) ? errors.length > 0 && errors.every(isUnsent) : name === "TypeError" && isUnsent(cause)))
  );
}
