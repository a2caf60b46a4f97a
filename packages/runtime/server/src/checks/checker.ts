import { type Fields, getField, isInheritedName, lazy, planCache, SerdeError } from "@swage/codec";
import {
  type AggregateSchema,
  asMember,
  elementOf,
  keyOf,
  type Member,
  membersOf,
  REDACTED,
  type Schema,
  traitOf,
} from "@swage/schema";
import { type Rule, rulesOf, testOf } from "./rules";
import { gather, gatherMember, MAX_VIOLATIONS, summaryOf, type Violation } from "./violations";

/** Undefined for a valid value. Types are for readers and writers to check. */
export type Check = (value: unknown) => Violation[] | undefined;

export interface Checker {
  rules(member: Member): Rule[];
  /** Plans the check of a value and all that it holds, but for the contents of streams. */
  check(schema: Schema): Check;
}

type Plan = (member: Member) => Check | undefined;

const isFull = (all: readonly Violation[]): boolean => all.length >= MAX_VIOLATIONS;

/** Whether a value is refused without the member. A default or an empty stream stands in for one. */
export function isNeeded({ traits, target }: Member): boolean {
  return traits.required === true && (traits.default ?? undefined) === undefined && !target.traits.streaming;
}

function structureCheck(schema: Schema, plan: Plan): Check {
  const steps = lazy(() =>
    membersOf(schema)
      .map((member) => ({
        member,
        name: member.name,
        inherited: isInheritedName(member.name),
        needed: isNeeded(member),
        takesNull: member.target.kind === "document" || traitOf(member, "nullable") === true,
        // A default may break its own range, as the zero of many older models does.
        fallback: member.traits.default,
        check: plan(member),
      }))
      .filter(({ needed, check }) => needed || check),
  );
  return (value) => {
    let all: Violation[] | undefined;
    for (const step of steps()) {
      const item = getField(value as Fields, step.name, step.inherited);
      let found: Violation[] | undefined;
      if (item !== undefined && item !== null) found = step.check?.(item);
      else if (step.needed && !(item === null && step.takesNull)) found = [{ path: [], rule: "not be null" }];
      if (!found || (item !== undefined && item !== null && item === step.fallback)) continue;
      all = gatherMember(all, found, step.member, step.name);
      if (isFull(all)) break;
    }
    return all;
  };
}

function unionCheck(schema: Schema, plan: Plan): Check {
  const checkMembers = structureCheck(schema, plan);
  return (value) => ((value as Fields).$unknown ? [{ path: [], rule: "be a modelled variant" }] : checkMembers(value));
}

function listCheck(schema: Schema, plan: Plan): Check {
  const element = elementOf(schema);
  const planned = lazy(() => ({ check: plan(element) }));
  return (value) => {
    const { check } = planned();
    if (!check || !Array.isArray(value)) return undefined;
    let all: Violation[] | undefined;
    for (let index = 0; index < value.length; index++) {
      const item = value[index];
      const found = item === undefined || item === null ? undefined : check(item);
      if (!found) continue;
      all = gatherMember(all, found, element, index);
      if (isFull(all)) break;
    }
    return all;
  };
}

/** A key's violation has the path of its map. */
function mapCheck(schema: Schema, plan: Plan): Check {
  const [keyMember, element] = [keyOf(schema), elementOf(schema)];
  const planned = lazy(() => ({ checkKey: plan(keyMember), check: plan(element) }));
  return (value) => {
    const { checkKey, check } = planned();
    if (!checkKey && !check) return undefined;
    let all: Violation[] | undefined;
    for (const [key, item] of Object.entries(value as Fields)) {
      if (item === undefined) continue;
      const inKey = checkKey?.(key);
      if (inKey) all = gatherMember(all, inKey, keyMember);
      const found = item === null ? undefined : check?.(item);
      if (found) all = gatherMember(all, found, element, traitOf(keyMember, "sensitive") ? REDACTED : { key });
      if (all && isFull(all)) break;
    }
    return all;
  };
}

function ownCheck(rules: readonly Rule[]): Check | undefined {
  const test = testOf(rules);
  if (!test) return undefined;
  const explain = (value: never): Violation[] =>
    rules
      .filter((rule) => !rule.test(value))
      .map(({ text, measure }) => ({ path: [], rule: text, length: measure?.(value) }));
  return (value) => (test(value as never) ? undefined : explain(value as never));
}

const PLANNERS = { list: listCheck, map: mapCheck, structure: structureCheck, union: unionCheck };

/** Checks required members, and whatever `rules` gives. */
function checkerOf(rules: Checker["rules"]): Checker {
  const contents = planCache((schema: AggregateSchema) => PLANNERS[schema.kind](schema, plan));

  function plan(member: Member): Check | undefined {
    const { target } = member;
    const own = ownCheck(rules(member));
    if (!("members" in target) || target.traits.streaming) return own;
    const inner = contents(target);
    if (!own) return inner;
    return (value) => {
      const [first, second] = [own(value), inner(value)];
      return second ? gather(first, second) : first;
    };
  }

  const check = planCache((schema: Schema): Check => {
    const root = asMember(schema);
    const inner = "members" in schema ? contents(schema) : plan(root);
    return (value) => {
      const found = inner?.(value);
      return found && gatherMember(undefined, found, root);
    };
  });
  return { rules, check };
}

export const fullChecker = (patternChars: number): Checker => checkerOf((member) => rulesOf(member, patternChars));
export const presenceChecker = (): Checker => checkerOf(() => []);

/** Throws for a value that a handler gave and the model does not allow. */
export function expectValid({ check }: Checker, schema: Schema, value: unknown): void {
  const violations = check(schema)(value);
  if (violations) throw new SerdeError(`the value breaks the model: ${summaryOf(violations)}`);
}
