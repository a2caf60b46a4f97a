import { lazy } from "@swage/codec";
import { ignore } from "./errors";
import type { Exchange } from "./exchange";

/** A quarter of the 1,024 open files that Lambda and many shells allow. */
const SOCKETS = 256;
/** Up to this many, the process's limit is not looked up. */
const FEW_SOCKETS = 64;
const STALL_MILLIS = 2000;
/** The rest is for the program's other clients, servers and files. */
const SHARE_OF_FILES = 0.4;

/** Only Linux says how many files a process may open. Elsewhere, Node starts with ten thousand or more. */
const mostSockets = /* @__PURE__ */ lazy(() => {
  try {
    const limits = process.getBuiltinModule("node:fs").readFileSync("/proc/self/limits", "latin1");
    return Math.floor(Number(/open files\s+(\d+)/.exec(limits)?.[1] ?? Number.POSITIVE_INFINITY) * SHARE_OF_FILES);
  } catch {
    return 10_240 * SHARE_OF_FILES;
  }
});

/**
 * Bounds the sockets of a pool: the requests past it wait in turn. Streams and long polls may hold every socket for
 * good, so unless the user has fixed the bound, a queue that stands still makes it wider, as far as open files allow.
 */
export class Gate {
  sockets = SOCKETS;
  /** The requests that one socket carries at once. */
  perSocket = 1;
  readonly #waiting = new Map<Exchange, () => void>();
  readonly #fixed: number | undefined;
  #inside = 0;
  #moves = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(fixed?: number) {
    this.#fixed = fixed;
  }

  get isEmpty(): boolean {
    return this.#inside === 0;
  }

  get hasQueue(): boolean {
    return this.#waiting.size > 0;
  }

  readonly #leave = (): void => {
    if (--this.#inside === 0) this.sockets = SOCKETS;
    this.#advance();
  };

  /** Calls `send` now, or when it is the exchange's turn. */
  enter(exchange: Exchange, send: () => void): void {
    exchange.leaveGate();
    if (this.#hasRoom) {
      this.#admit(exchange);
      send();
      return;
    }
    exchange.queued(() => this.#moves);
    exchange.leaveGate = () => this.#waiting.delete(exchange);
    // A promise keeps the caller's async context, and lets Node take back the socket of the request that has ended.
    new Promise<void>((resolve) => this.#waiting.set(exchange, resolve)).then(() => exchange.attempt(send));
    if (!this.#fixed) this.#watch();
  }

  get #hasRoom(): boolean {
    if (this.#fixed) return this.#inside < this.#fixed;
    return this.#inside < FEW_SOCKETS || this.#inside < Math.min(this.sockets, mostSockets()) * this.perSocket;
  }

  #admit(exchange: Exchange): void {
    this.#inside++;
    exchange.leaveGate = () => {
      exchange.leaveGate = ignore;
      this.#leave();
    };
  }

  #advance(): void {
    if (this.#waiting.size === 0) return;
    for (const [exchange, resume] of this.#waiting) {
      if (!this.#hasRoom) return;
      this.#waiting.delete(exchange);
      this.#moves++;
      this.#admit(exchange);
      resume();
    }
  }

  #watch(): void {
    const moves = this.#moves;
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      if (this.#waiting.size === 0) return;
      if (moves === this.#moves) this.sockets = Math.min(this.sockets + SOCKETS, mostSockets());
      this.#advance();
      this.#watch();
    }, STALL_MILLIS).unref();
  }
}
