/** A longer timer would fire at once. */
const LONGEST_MILLIS = 2_147_483_647;

/** Calls `expire` when it has not been touched for a time. A touch only notes the time, so it is cheap. */
export class Watchdog {
  readonly #expire: () => void;
  #millis: number | undefined;
  #touched = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #background = false;

  constructor(expire: () => void) {
    this.#expire = expire;
  }

  /** With no time, it never expires. */
  start(millis: number | undefined): void {
    this.stop();
    this.#millis = millis;
    this.touch();
  }

  /** Starts the time afresh, also after it has expired. */
  touch(): void {
    if (this.#millis === undefined) return;
    this.#touched = performance.now();
    if (this.#timer === undefined) this.#checkAfter(this.#millis);
  }

  /** From now on, it does not keep the process alive. */
  unref(): void {
    this.#background = true;
    this.#timer?.unref?.();
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#millis = undefined;
  }

  #checkAfter(millis: number): void {
    this.#timer = setTimeout(() => this.#check(), Math.min(millis, LONGEST_MILLIS));
    if (this.#background) this.unref();
  }

  #check(): void {
    this.#timer = undefined;
    const left = this.#touched + (this.#millis as number) - performance.now();
    if (left > 0) this.#checkAfter(Math.ceil(left));
    else this.#expire();
  }
}
