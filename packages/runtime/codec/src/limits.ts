/** Bounds on what is read and written, so that bad input fails quickly. */
export interface Limits {
  /** Levels of nested lists, maps, structures and documents. */
  readonly depth: number;
  /** Bytes of a body that is read whole. Streamed bodies have no limit. */
  readonly bodyBytes: number;
  /** Digits of a bigInteger or bigDecimal. */
  readonly numberDigits: number;
  /** Bytes of one event stream frame. */
  readonly frameBytes: number;
}

export const DEFAULT_LIMITS: Limits = {
  depth: 1000,
  bodyBytes: 268_435_456,
  numberDigits: 10_000,
  // The specification's largest frame: 24 MiB of payload, 128 KiB of headers and 16 bytes of framing.
  frameBytes: 25_296_912,
};

export function resolveLimits(limits?: Partial<Limits>): Limits {
  if (!limits) return DEFAULT_LIMITS;
  const resolved: Record<keyof Limits, number> = { ...DEFAULT_LIMITS };
  for (const [name, value] of Object.entries(limits)) {
    if (!Object.hasOwn(resolved, name)) {
      throw new TypeError(`Unknown limit "${name}". The limits are ${Object.keys(resolved).join(", ")}`);
    }
    if (value === undefined) continue;
    if (typeof value !== "number" || !(value >= 1)) throw new TypeError(`limits.${name} must be a positive number`);
    resolved[name as keyof Limits] = value;
  }
  return resolved;
}
