import { AbortError, TimeoutError } from "@swage/transport";

/** All the calls that share a signal share one listener, since Node warns of a leak past ten. */
const followers = /* @__PURE__ */ new WeakMap<AbortSignal, Set<Scope>>();

function abortFollowers(this: AbortSignal): void {
  for (const scope of followers.get(this) ?? [])
    scope.cancel(new AbortError("The call was aborted", { cause: this.reason }));
}

/** A listener in a ring, whose head has none. A Set is slower to make, and a client's would keep old calls reachable. */
class Link {
  next: Link = this;
  previous: Link = this;

  constructor(readonly listener?: () => void) {}

  joinBefore(head: Link): void {
    this.next = head;
    this.previous = head.previous;
    head.previous.next = this;
    head.previous = this;
  }

  leave(): void {
    this.previous.next = this.next;
    this.next.previous = this.previous;
    this.next = this;
    this.previous = this;
  }
}

/**
 * The lifetime of a call or an attempt. It ends once: when cancelled, or when all who hold it have released it.
 * It is much cheaper than an AbortController, and makes one only when asked for its signal.
 */
export class Scope {
  /** Why it was cancelled. */
  reason: Error | undefined;
  #holders = 1;
  readonly #listeners = new Link();
  #ended = false;

  /** Aborts when the scope is cancelled, but not when it ends well. */
  signal(): AbortSignal {
    const controller = new AbortController();
    this.onEnd(() => this.reason && controller.abort(this.reason));
    return controller.signal;
  }

  /** Returns a function that takes the listener off again. */
  onEnd(listener: () => void): () => void {
    const link = new Link(listener);
    if (this.#ended) listener();
    else link.joinBefore(this.#listeners);
    return () => this.#ended || link.leave();
  }

  /** Keeps the scope open until the returned function is first called. */
  hold(): () => void {
    let held = true;
    this.#holders++;
    return () => {
      if (held) this.release();
      held = false;
    };
  }

  /** Gives up the hold of whoever made the scope. */
  release(): void {
    if (--this.#holders === 0) this.#end();
  }

  cancel(reason: Error): void {
    if (this.#ended) return;
    this.reason = reason;
    this.#end();
  }

  /** A scope that is cancelled with this one, and holds it open. */
  child(): Scope {
    const child = new Scope();
    this.#holders++;
    const unlink = this.onEnd(() => this.reason && child.cancel(this.reason));
    child.onEnd(() => {
      unlink();
      this.release();
    });
    return child;
  }

  /** Cancels the scope when the signal aborts. */
  follow(signal: AbortSignal): void {
    const scopes = followers.get(signal) ?? new Set();
    followers.set(signal, scopes.add(this));
    signal.addEventListener("abort", abortFollowers);
    this.onEnd(() => {
      scopes.delete(this);
      if (scopes.size === 0) signal.removeEventListener("abort", abortFollowers);
    });
    if (signal.aborted) abortFollowers.call(signal);
  }

  /**
   * Cancels the scope after a time, less what is `spent`, naming the setting. Returns a function that stops the timer.
   * A timer in the `background` does not keep the process alive.
   */
  expireAfter(millis: number, setting: string, { background = false, spent = 0 } = {}): () => void {
    const timer = setTimeout(
      () => this.cancel(new TimeoutError(`Timed out after ${millis} ms (${setting})`)),
      Math.max(0, millis - spent),
    );
    if (background) timer.unref?.();
    const unlink = this.onEnd(() => clearTimeout(timer));
    return () => {
      clearTimeout(timer);
      unlink();
    };
  }

  /** Settles as `work` does, or rejects as soon as the scope is cancelled. */
  race<T>(work: T | Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const unlink = this.onEnd(() => this.reason && reject(this.reason));
      Promise.resolve(work).then(
        (value) => {
          unlink();
          resolve(value);
        },
        (error) => {
          unlink();
          reject(error);
        },
      );
    });
  }

  async sleep(millis: number): Promise<void> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    try {
      await this.race(
        new Promise((resolve) => {
          timer = setTimeout(resolve, millis);
        }),
      );
    } finally {
      clearTimeout(timer);
    }
  }

  #end(): void {
    if (this.#ended) return;
    this.#ended = true;
    for (let link = this.#listeners.next; link.listener; link = this.#listeners.next) {
      link.leave();
      link.listener();
    }
  }
}
