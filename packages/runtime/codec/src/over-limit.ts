import { SerdeError } from "./errors";
import type { Limits } from "./limits";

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
