import { ON_NODE } from "@swage/codec";

/** A timeout passed. The message names the setting. */
export class TimeoutError extends Error {
  override name = "TimeoutError";
}

/** The caller aborted the call, or destroyed its client. */
export class AbortError extends Error {
  override name = "AbortError";
}

/** Off Node there are no sockets, and these are the codes that a `requestHandler` may borrow. */
const CONNECTION_CODE = ON_NODE
  ? /^(E(CONN(RESET|REFUSED|ABORTED)|PIPE|TIMEDOUT|(HOST|NET)(UNREACH|DOWN)|NETRESET|NOTFOUND|AI_AGAIN|ADDRNOTAVAIL)|ERR_(SOCKET_CONNECTION_TIMEOUT|STREAM_PREMATURE_CLOSE|HTTP2_(GOAWAY_SESSION|INVALID_SESSION|SESSION_ERROR|STREAM_ERROR))|UND_ERR_(SOCKET|CONNECT_TIMEOUT))$/
  : /^E(CONN(RESET|REFUSED|ABORTED)|PIPE|TIMEDOUT|NOTFOUND)$/;

/** What a transport knows about an error, which counts for more than its code. */
const verdicts = /* @__PURE__ */ new WeakMap<object, boolean>();

export const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;

/** The system's code for an error. fetch keeps it on the cause. */
export function codeOf(error: unknown): string | undefined {
  if (!isObject(error)) return undefined;
  const { code, cause, name } = error as { code?: unknown; cause?: { code?: unknown }; name?: unknown };
  const found = code ?? (name === "TypeError" ? cause?.code : undefined);
  return typeof found === "string" ? found : undefined;
}

/** Whether the connection could not be made or was lost, so that another attempt may succeed. */
export function isConnectionError(error: unknown): boolean {
  return isObject(error) && (verdicts.get(error) ?? CONNECTION_CODE.test(codeOf(error) ?? ""));
}

/** An error for which `isConnectionError` is true. It keeps the code of its cause. */
export function connectionError(message: string, cause?: unknown): Error {
  const inner = cause as (Error & { cause?: Error }) | undefined;
  const detail = inner?.cause?.message || inner?.message;
  const error = detail ? new Error(`${message}: ${detail}`, { cause }) : new Error(message);
  verdicts.set(error, true);
  return Object.assign(error, { code: codeOf(cause) ?? "ECONNRESET" });
}

export const droppedBody = (cause?: unknown): Error =>
  connectionError("The connection was lost before the end of the response's body", cause);

/** Marks an error as the upload's own, even if it is that of some other connection. Returns it. */
export function sourceError(error: unknown): unknown {
  if (isObject(error)) verdicts.set(error, false);
  return error;
}

export function ignore(): void {}
