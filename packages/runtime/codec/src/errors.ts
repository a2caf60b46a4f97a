import { formatPath, keyOf, type Member, nameOf, type Path, REDACTED, type Schema, traitOf } from "@swage/schema";
import type { Limits } from "./limits";

const BRAND = /* @__PURE__ */ Symbol.for("swage.SerdeError");

/** A value that cannot be written or read. The message never quotes the value, which may be sensitive. */
export class SerdeError extends Error {
  override name = "SerdeError";
  /** From the root of the value to the member at fault. It stops at a sensitive member. */
  path: Path = [];
  /** The message without the place. */
  readonly reason: string;
  /** The limit that was passed, if that is the fault. */
  declare readonly limit?: keyof Limits;
  /** Set when a response could not be read. */
  declare $metadata?: { httpStatusCode?: number; requestId?: string; attempts?: number };
  /** The response that could not be read. Not enumerable. */
  declare $response?: { statusCode: number; headers: Record<string, string>; body?: unknown };

  constructor(reason: string, options?: { cause?: unknown; limit?: keyof Limits }) {
    super(reason, options);
    this.reason = reason;
    if (options?.limit) this.limit = options.limit;
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** Also recognises errors from another copy of Swage. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return typeof value === "object" && value !== null && BRAND in value;
  }
}

function describe(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (Array.isArray(value)) return "a list";
  if (typeof value !== "object") return `a ${typeof value}`;
  const tag = Object.prototype.toString.call(value).slice("[object ".length, -1);
  return tag === "Object" ? "an object" : `a ${tag}`;
}

/** The error for a value of the wrong type. `expected` has its article: "a string". */
export function mismatch(expected: string, value: unknown): SerdeError {
  return new SerdeError(`expected ${expected}, got ${describe(value)}`);
}

/** Adds a step to the front of an error's path, on the way out of a container. Returns the error to throw. */
export function at(error: unknown, step: string | number): unknown {
  if (error instanceof SerdeError) (error.path as (string | number)[]).unshift(step);
  return error;
}

/** `at` for a member. Keys inside a sensitive value are part of it, so the path ends there. */
export function atMember(error: unknown, member: Member): unknown {
  if (error instanceof SerdeError && traitOf(member, "sensitive")) error.path = [];
  return at(error, member.name);
}

/** `at` for a map's entry, hiding a sensitive key. */
export function atKey(error: unknown, map: Schema, key: string): unknown {
  return at(error, map.traits.sensitive || traitOf(keyOf(map), "sensitive") ? REDACTED : key);
}

/** Finishes an error at the root of a value, by putting the path into its message. Returns the error to throw. */
export function atRoot(error: unknown, root: Schema): unknown {
  if (error instanceof RangeError && error.message.includes("call stack")) {
    return atRoot(new SerdeError("nested too deeply for the call stack: lower limits.depth", { limit: "depth" }), root);
  }
  if (!(error instanceof SerdeError)) return error;
  if (root.traits.sensitive) error.path = [];
  const { message: before, stack } = error;
  error.message = `${formatPath(nameOf(root), error.path)}: ${error.reason}`;
  if (stack) error.stack = stack.replace(before, () => error.message);
  return error;
}
