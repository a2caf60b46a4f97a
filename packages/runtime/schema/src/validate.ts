import { checkLength, checkPattern, checkRange, identityOf } from "./constraints";
import { asMember, elementOf, keyOf, type Member, memberOf, membersOf, nameOf, traitOf } from "./members";
import { INTEGER_BITS } from "./numbers";
import { formatPath, type Path } from "./path";
import { REDACTED } from "./redact";
import type { Schema, SimpleSchema } from "./schema";

export interface Problem {
  /** From the root of the value. It stops at a sensitive member. */
  readonly path: Path;
  /** With the path in front. It never quotes the value. */
  readonly message: string;
}

/** An input that breaks the model's constraints, found before it was sent. */
export class ValidationError extends Error {
  override name = "ValidationError";

  constructor(readonly problems: readonly Problem[]) {
    super(problems.map((problem) => problem.message).join("\n"));
  }
}

const isA = (value: unknown, tag: string): boolean => Object.prototype.toString.call(value) === `[object ${tag}]`;
const isAbsent = (value: unknown): value is null | undefined => value === undefined || value === null;

function checkNumber(member: Member, value: unknown): string | undefined {
  const { kind } = member.target;
  const bits = INTEGER_BITS[kind];
  const isDecimal =
    kind === "bigDecimal" && typeof value === "string" && /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(value);
  if (typeof value !== "number" && typeof value !== "bigint" && !isDecimal) return "must be a number";
  if (bits !== undefined || kind === "bigInteger") {
    if (typeof value === "number" && !Number.isSafeInteger(value)) return "must be an exact integer";
    const integer = BigInt(value as number | bigint);
    if (bits !== undefined && BigInt.asIntN(bits, integer) !== integer) return `is out of range for the type ${kind}`;
  }
  return checkRange(traitOf(member, "range"), value as number | bigint | string);
}

function checkSimple(
  member: Member,
  { kind, values }: SimpleSchema,
  value: unknown,
  open: boolean,
): (string | undefined)[] {
  if (values && !open && !values.includes(value as string)) return [`must be one of ${values.join(", ")}`];
  switch (kind) {
    case "string":
    case "enum":
      if (typeof value !== "string") return ["must be a string"];
      return [checkLength(member, () => [...value].length), checkPattern(member, value)];
    case "blob":
      return [
        isA(value, "Uint8Array") ? checkLength(member, () => (value as Uint8Array).length) : "must be a Uint8Array",
      ];
    case "boolean":
      return typeof value === "boolean" ? [] : ["must be a boolean"];
    case "timestamp":
      return isA(value, "Date") && !Number.isNaN(Number(value)) ? [] : ["must be a valid Date"];
    case "document":
      return [];
    default:
      return [checkNumber(member, value)];
  }
}

/** Every way in which a value breaks its schema: types, required members, constraints and unknown members. */
export function validate(
  schema: Schema,
  value: unknown,
  settings: { readonly depth?: number; readonly openEnums?: boolean } = {},
): Problem[] {
  const { depth: maxDepth = 1000, openEnums = false } = settings;
  const problems: Problem[] = [];
  const path: (string | number)[] = [];
  let shown = Number.POSITIVE_INFINITY;
  let tooDeep = false;

  function report(reason: string | undefined, step?: string): void {
    if (reason === undefined) return;
    const at = (step === undefined ? path : [...path, step]).slice(0, shown);
    problems.push({ path: at, message: `${formatPath(nameOf(schema), at)}: ${reason}` });
  }

  function enter(step: string | number, member: Member, item: unknown, sparse?: boolean): void {
    if (tooDeep || (item === null && sparse)) return;
    path.push(step);
    visit(member, item);
    path.pop();
  }

  function visitMembers(target: Schema, fields: Record<string, unknown>): void {
    for (const member of membersOf(target)) {
      const { name, traits } = member;
      const item = name in Object.prototype && !Object.hasOwn(fields, name) ? undefined : fields[name];
      const filledIn = traits.idempotencyToken || !isAbsent(traits.default);
      const nullCounts = item === null && (traitOf(member, "nullable") || member.target.kind === "document");
      if (!isAbsent(item)) enter(name, member, item);
      else if (traits.required && !filledIn && !nullCounts) report("is required", name);
    }
    const names = Object.keys(fields).filter((name) => !isAbsent(fields[name]));
    for (const name of names) {
      if (!memberOf(target, name) && name !== (target.kind === "union" ? "$unknown" : "$metadata"))
        report("is not a member", name);
    }
    if (target.kind === "union" && names.length !== 1) report(`must have one member, but has ${names.length}`);
  }

  function visitList(member: Member, items: unknown[]): void {
    const { target } = member;
    report(checkLength(member, () => items.length));
    for (const [index, element] of items.entries()) enter(index, elementOf(target), element, target.traits.sparse);
    if (tooDeep || !traitOf(member, "uniqueItems")) return;
    if (new Set(items.map(identityOf)).size < items.length) report("must have no two equal items");
  }

  function visitMap(member: Member, map: object): void {
    const { target } = member;
    const entries = Object.entries(map).filter(([, element]) => element !== undefined);
    report(checkLength(member, () => entries.length));
    for (const [key, element] of entries) {
      const step = traitOf(keyOf(target), "sensitive") ? REDACTED : key;
      enter(step, keyOf(target), key);
      enter(step, elementOf(target), element, target.traits.sparse);
    }
  }

  function visit(member: Member, item: unknown): void {
    const { target } = member;
    if (target.traits.streaming) return;
    const outer = shown;
    if (traitOf(member, "sensitive")) shown = Math.min(shown, path.length);
    if (!("members" in target)) {
      for (const reason of checkSimple(member, target, item, openEnums)) report(reason);
    } else if (path.length >= maxDepth) {
      tooDeep = true;
      report(`is nested too deeply (limits.depth is ${maxDepth})`);
    } else if (target.kind === "list") {
      if (Array.isArray(item)) visitList(member, item);
      else report("must be a list");
    } else if (!isA(item, "Object")) {
      report("must be an object");
    } else if (target.kind === "map") {
      visitMap(member, item as object);
    } else {
      visitMembers(target, item as Record<string, unknown>);
    }
    shown = outer;
  }

  visit(asMember(schema), value);
  return problems;
}
