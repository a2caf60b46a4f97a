import type { HeaderBag } from "@smithy/types";
import type { ServerRequest } from "@swage/bindings";
import { AbortError, type ChunkQueue, queueOf } from "@swage/transport";
import { malformed, RequestError, refuse, tooLarge } from "./failures";
import type { ServerLimits } from "./limits";
import { parsePairs } from "./readers/pairs";

/** What an adapter knows of a request. */
export interface Arrival {
  readonly method: string;
  /** The path and query string, as in the request line. */
  readonly target: string;
  readonly headers: HeaderBag;
  /** Bytes or any kind of stream. Undefined for none. */
  readonly body: unknown;
  readonly raw: unknown;
}

export const NO_BYTES: Uint8Array = /* @__PURE__ */ new Uint8Array();

/** A body that the server's own set-up keeps it from reading. */
export class UnreadableBody extends Error {}

/** Any other failure of a body is the caller's. */
export function asBodyFault(error: unknown): unknown {
  return [RequestError, AbortError, UnreadableBody].some((kind) => error instanceof kind)
    ? error
    : malformed("The body could not be read to its end");
}

/** A request with the life of its call. What is dear to make is made when it is asked for. */
export class Incoming implements ServerRequest {
  readonly method: string;
  readonly path: string;
  readonly search: string;
  readonly headers: HeaderBag;
  readonly raw: unknown;
  /** The id, if it has one yet. */
  givenId: string | undefined = undefined;
  readonly #limits: ServerLimits;
  #source: unknown;
  /** The last is the body, and it reads from those before it. */
  #queues: ChunkQueue[] | undefined;
  #bytes: Promise<Uint8Array> | undefined;
  #query: Map<string, string[]> | undefined;
  #controller: AbortController | undefined;
  #reason: Error | undefined;
  #settled = false;

  constructor({ method, target, headers, body, raw }: Arrival, limits: ServerLimits) {
    // A request that is meant for a proxy has the scheme and host in its target.
    const local = target.startsWith("/") ? target : target.replace(/^https?:\/\/[^/?]*/i, "");
    const mark = local.indexOf("?");
    this.method = method;
    this.path = (mark < 0 ? local : local.slice(0, mark)) || "/";
    this.search = mark < 0 ? "" : local.slice(mark + 1);
    this.headers = headers;
    this.raw = raw;
    this.#source = body;
    this.#limits = limits;
  }

  get id(): string {
    this.givenId ??= crypto.randomUUID();
    return this.givenId;
  }

  get query(): ReadonlyMap<string, readonly string[]> {
    this.#query ??= parsePairs(this.search, "the query string");
    return this.#query;
  }

  /** False where the request is known to have no body. */
  get hasBody(): boolean {
    return this.#source !== undefined;
  }

  get body(): ChunkQueue {
    this.#queues ??= [];
    const queue = queueOf(this.#source);
    if (queue !== this.#queues.at(-1)) this.#queues.push(queue);
    this.#source = queue;
    if (this.#reason) queue.fail(this.#reason);
    return queue;
  }

  set body(body: AsyncIterable<Uint8Array>) {
    this.#source = body;
    this.#bytes = undefined;
  }

  bytes(): Promise<Uint8Array> {
    this.#bytes ??= this.#collect();
    return this.#bytes;
  }

  async #collect(): Promise<Uint8Array> {
    const { bodyBytes } = this.#limits;
    if (!this.hasBody) return NO_BYTES;
    if (Number(this.headers["content-length"]) > bodyBytes) throw tooLarge(bodyBytes);
    const timer = this.expectBody();
    try {
      const bytes = await this.body.collect(bodyBytes, () => tooLarge(bodyBytes));
      this.#source = bytes;
      return bytes;
    } catch (error) {
      throw asBodyFault(error);
    } finally {
      clearTimeout(timer);
    }
  }

  /** Fails the body with a 408, unless the timer is cleared in time. */
  expectBody(): ReturnType<typeof setTimeout> {
    const { requestMillis } = this.#limits;
    const late = (): void =>
      this.#failBody(refuse(408, "RequestTimeoutException", `The body did not arrive within ${requestMillis} ms`));
    return setTimeout(late, requestMillis);
  }

  #failBody(error: Error): void {
    for (const queue of this.#queues ?? []) queue.fail(error);
  }

  /** Why the call was given up, if it was. */
  get reason(): Error | undefined {
    return this.#reason;
  }

  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.#reason) this.#controller.abort(this.#reason);
    return this.#controller.signal;
  }

  /** For an adapter to call when it has sent the whole response. A reader that is still waiting for the body is told so. */
  settle(): void {
    this.#settled = true;
    for (const queue of this.#queues ?? []) if (queue.awaited) queue.fail(new AbortError("The response has ended"));
  }

  /** For an adapter to call when the caller has gone. After `settle` it does nothing. */
  leave(why?: Error): void {
    if (this.#reason || this.#settled) return;
    const reason = why ?? new AbortError("The caller has left");
    this.#reason = reason;
    this.#failBody(reason);
    this.#controller?.abort(reason);
  }

  /** Calls `listener` when the call is given up, or now if it has been. */
  onLeave(listener: () => void): void {
    if (this.#reason) listener();
    else this.signal.addEventListener("abort", listener);
  }
}
