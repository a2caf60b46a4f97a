import { ON_NODE } from "@swage/codec";

/** A longer timer would fire at once. */
const LONGEST_MILLIS = 2_147_483_647;
/** How often a pulse is taken within the time, which makes an expiry at most this fraction late. */
const SAMPLES = 8;
/** A timer later than this means that the process was held up, and what arrived meanwhile is still unread. */
const LATE_MILLIS = 50;

/** Gives a value that changes with each sign of life for which there is no event. Only sockets have one. */
export type Pulse = () => unknown;

/** Calls `expire` when it has not been touched for a time. A touch only notes the time, so it is cheap. */
export class Watchdog {
  readonly #expire: () => void;
  #millis: number | undefined;
  #touched = 0;
  #pulse: Pulse | undefined;
  #beat: unknown;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #background = false;

  constructor(expire: () => void) {
    this.#expire = expire;
  }

  /** With no time, it never expires. A change of the pulse counts as a touch. */
  start(millis: number | undefined, pulse?: Pulse): void {
    this.stop();
    this.#millis = millis;
    this.#pulse = pulse;
    this.touch();
  }

  /** Starts the time afresh, also after it has expired. */
  touch(): void {
    if (this.#millis === undefined) return;
    this.#touched = performance.now();
    if (ON_NODE) this.#beat = this.#pulse?.();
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

  #checkAfter(millis: number, last = false): void {
    const most = ON_NODE && this.#pulse ? Math.ceil((this.#millis as number) / SAMPLES) : millis;
    this.#timer = setTimeout(() => this.#check(last), Math.min(millis, most, LONGEST_MILLIS));
    if (ON_NODE && this.#background) this.unref();
  }

  #check(last: boolean): void {
    this.#timer = undefined;
    const left = this.#touched + (this.#millis as number) - performance.now();
    if (ON_NODE && this.#beat !== this.#pulse?.()) this.touch();
    else if (left > 0) this.#checkAfter(Math.ceil(left));
    else if (left < -LATE_MILLIS && !last) this.#checkAfter(LATE_MILLIS, true);
    else this.#expire();
  }
}
