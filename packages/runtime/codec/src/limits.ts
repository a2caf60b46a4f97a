import { SerdeError } from "./errors";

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

/** `what` is a clause such as "the body is too large". */
export function overLimit(what: string, limit: keyof Limits, limits: Limits): SerdeError {
  return new SerdeError(`${what} (limits.${limit} is ${limits[limit]})`, { limit });
}

export const bodyTooLarge = (limits: Limits): SerdeError =>
  overLimit("the response's body is too large", "bodyBytes", limits);

/** Call on entering a container, with the number of containers around it. Returns the depth of its children. */
export function descend(depth: number, limits: Limits): number {
  if (depth >= limits.depth) throw overLimit("the value is nested too deeply", "depth", limits);
  return depth + 1;
}
