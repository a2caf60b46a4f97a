import { type Limits, resolveLimits } from "@swage/codec";
import { SyntaxFault } from "./source";

export type ModelLimits = Pick<Limits, "depth" | "numberDigits">;

export interface LoadOptions {
  readonly limits?: Partial<ModelLimits>;
}

/** Values are walked by recursion, so `limits.depth` cannot be raised past what the stack holds. */
const DEPTH_CEILING = 1500;

export function limitsOf(options: LoadOptions | undefined): ModelLimits {
  const { depth, numberDigits } = resolveLimits(options?.limits);
  return { depth: Math.min(depth, DEPTH_CEILING), numberDigits };
}

/** Call on entering an array or object, with the number of those around it. Returns the depth of its children. */
export function descend(depth: number, offset: number, limits: ModelLimits): number {
  if (depth < limits.depth) return depth + 1;
  const ceiling = limits.depth === DEPTH_CEILING ? ", the most that a model allows" : "";
  throw new SyntaxFault(offset, `the value is nested too deeply (limits.depth is ${limits.depth}${ceiling})`);
}
