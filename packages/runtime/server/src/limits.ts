import { DEFAULT_LIMITS, type Limits } from "@swage/codec";

/** Bounds on requests. */
export interface ServerLimits extends Limits {
  /** Bytes of a streaming blob, after inflating. */
  readonly streamBytes: number;
  /** Milliseconds for a body that is read whole to arrive, and for each chunk of a streaming blob. */
  readonly requestMillis: number;
  /** Characters of a string whose pattern cannot be checked in linear time. */
  readonly patternChars: number;
}

const MEBIBYTE = 1_048_576;
/** A timer that is set for longer fires at once. */
export const LONGEST_TIMER = 2 ** 31 - 1;

const DEFAULTS: ServerLimits = {
  bodyBytes: 4 * MEBIBYTE,
  frameBytes: 4 * MEBIBYTE,
  streamBytes: 5120 * MEBIBYTE,
  depth: 128,
  numberDigits: DEFAULT_LIMITS.numberDigits,
  requestMillis: 30_000,
  patternChars: 4096,
};

export function resolveServerLimits(limits: Partial<ServerLimits> = {}): ServerLimits {
  const resolved: Record<keyof ServerLimits, number> = { ...DEFAULTS };
  for (const [name, value] of Object.entries(limits)) {
    if (!Object.hasOwn(DEFAULTS, name)) {
      throw new TypeError(`Unknown limit "${name}". The limits are ${Object.keys(DEFAULTS).join(", ")}`);
    }
    if (value === undefined) continue;
    if (typeof value !== "number" || !(value >= 1)) throw new TypeError(`limits.${name} must be a positive number`);
    resolved[name as keyof ServerLimits] = value;
  }
  return { ...resolved, requestMillis: Math.min(resolved.requestMillis, LONGEST_TIMER) };
}

/** Those that codecs know. They refuse any other. */
export function codecLimits({ depth, bodyBytes, numberDigits, frameBytes }: ServerLimits): Limits {
  return { depth, bodyBytes, numberDigits, frameBytes };
}
