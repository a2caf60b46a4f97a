import { INTEGER_BITS } from "@swage/schema";
import {
  asText,
  closest,
  type DataShape,
  describeValue,
  didYouMean,
  fieldOf,
  formatJson,
  isNumber,
  isObject,
  type NodeNumber,
  type NodeObject,
  type NodeValue,
  type Shape,
} from "@swage/shapes";
import { type Holder, membersOf, traitOf } from "./context";

export interface ValueCheck {
  readonly shapes: ReadonlyMap<string, Shape>;
  /** The constraint traits to enforce. A model's own patterns are Java's and may take exponential time. */
  readonly constraints: readonly ("length" | "range" | "pattern")[];
  /** `path` leads to the part that is wrong, as in `.headers[0]`. */
  problem(severity: "error" | "warning", path: string, message: string): void;
}

/** Checks a value against a shape, or against the target of a member. */
export function checkValue(value: NodeValue, holder: Holder, check: ValueCheck, path = ""): void {
  const shape = "target" in holder ? check.shapes.get(holder.target) : holder;
  if (!shape || !("members" in shape)) return;
  const wanted = expectation(value, shape);
  const problem = wanted ? `must be ${wanted}` : broken(value, holder, shape, check);
  if (problem) check.problem("error", path, problem);
  else if (shape.type === "structure" || shape.type === "union") checkFields(value as NodeObject, shape, check, path);
  else if (shape.type === "list" || shape.type === "map") {
    const keyMember = shape.members.get("key");
    const member = shape.members.get(shape.type === "map" ? "value" : "member");
    for (const [key, item] of Object.entries(value as NodeObject)) {
      const inner = `${path}[${keyMember ? JSON.stringify(key) : key}]`;
      if (keyMember) checkValue(key, keyMember, check, `${inner} (the key)`);
      if (member && !(item === null && traitOf(shape, "sparse"))) checkValue(item, member, check, inner);
    }
  }
}

function checkFields(value: NodeObject, shape: DataShape, check: ValueCheck, path: string): void {
  for (const [key, item] of Object.entries(value)) {
    const member = shape.members.get(key);
    if (member) checkValue(item, member, check, `${path}.${key}`);
    else {
      const message = `has the unknown member ${JSON.stringify(key)}${didYouMean(closest(key, shape.members.keys()))}`;
      check.problem(shape.type === "union" ? "error" : "warning", path, message);
    }
  }
  for (const member of shape.members.values()) {
    if (traitOf(member, "required") && !Object.hasOwn(value, member.name)) {
      check.problem("error", path, `lacks the required member ${member.name}`);
    }
  }
}

/** What the shape takes, if the value is something else. */
function expectation(value: NodeValue, shape: DataShape): string | undefined {
  const unless = (fits: boolean, wanted: string): string | undefined =>
    fits ? undefined : `${wanted}, not ${describeValue(value)}`;
  const text = asText(value);
  switch (shape.type) {
    case "document":
      return undefined;
    case "boolean":
      return unless(typeof value === "boolean", "true or false");
    case "string":
    case "blob":
      return unless(text !== undefined, "a string");
    case "timestamp":
      return isNumber(value) || !Number.isNaN(Date.parse(text ?? "")) ? undefined : "epoch seconds or a date and time";
    case "float":
    case "double":
      return unless(isNumber(value) || /^(NaN|-?Infinity)$/.test(text ?? ""), "a number");
    case "bigDecimal":
      return unless(isNumber(value) || /^-?\d+(\.\d+)?([eE][+-]?\d+)?$/.test(text ?? ""), "a number");
    case "bigInteger":
      return isInteger(value) || /^-?\d+$/.test(text ?? "") ? undefined : "an integer";
    case "enum":
    case "intEnum": {
      const values = membersOf(shape).map((member) => traitOf(member, "enumValue")?.value ?? null);
      return values.includes(value) ? undefined : `one of ${values.map((one) => formatJson(one)).join(", ")}`;
    }
    case "list":
      return unless(Array.isArray(value), "an array");
    case "map":
    case "structure":
      return unless(isObject(value), "an object");
    case "union":
      return isObject(value) && Object.keys(value).length <= 1 ? undefined : "an object with one member";
    default: {
      const bits = INTEGER_BITS[shape.type] ?? 0;
      return isInteger(value) && BigInt.asIntN(bits, BigInt(value)) === BigInt(value)
        ? undefined
        : `an integer of ${bits} bits`;
    }
  }
}

function isInteger(value: NodeValue): value is number | bigint {
  return typeof value === "bigint" || Number.isInteger(value);
}

/** The constraint that the value breaks. A member's constraints win over its target's. */
function broken(value: NodeValue, holder: Holder, shape: DataShape, { constraints }: ValueCheck): string | undefined {
  for (const name of constraints) {
    const rule = (traitOf(holder, name) ?? traitOf(shape, name))?.value;
    if (rule === undefined) continue;
    if (name === "pattern") {
      if (!new RegExp(`${rule}`).test(`${value}`)) return `must match ${rule}`;
      continue;
    }
    const size = name === "length" ? lengthOf(value) : isNumber(value) ? approximate(value) : Number.NaN;
    const subject = name === "length" ? "have a length of" : "be";
    const [min, max] = [fieldOf(rule, "min"), fieldOf(rule, "max")];
    if (isNumber(min) && size < approximate(min))
      return min === 1 && name === "length" ? "must not be empty" : `must ${subject} at least ${min}`;
    if (isNumber(max) && size > approximate(max)) return `must ${subject} at most ${max}`;
  }
  return undefined;
}

/** As @length counts it, or NaN for a value that has none. */
export function lengthOf(value: NodeValue): number {
  if (typeof value === "string") return [...value].length;
  return Array.isArray(value) || isObject(value) ? Object.keys(value).length : Number.NaN;
}

export function approximate(value: NodeNumber): number {
  return Number(`${value}`);
}
