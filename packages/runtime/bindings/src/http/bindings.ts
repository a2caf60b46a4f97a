import { atMember, type Fields, getField, isInheritedName, ON_NODE } from "@swage/codec";
import { type Member, membersOf, type Schema } from "@swage/schema";

/** Where each member of a message goes. It does not depend on which side reads or writes the message. */
export interface Bindings {
  readonly label: Member[];
  readonly query: Member[];
  readonly queryParams: Member[];
  readonly header: Member[];
  readonly prefixHeaders: Member[];
  readonly responseCode: Member[];
  readonly payload: Member[];
  readonly body: Member[];
}

type Message = "request" | "response";

function placeOf({ traits, target }: Member, message: Message): keyof Bindings {
  if (traits.httpHeader !== undefined) return "header";
  if (traits.httpPrefixHeaders !== undefined) return "prefixHeaders";
  if (traits.httpPayload || target.traits.streaming) return "payload";
  if (message === "response") return traits.httpResponseCode ? "responseCode" : "body";
  if (traits.httpLabel) return "label";
  if (traits.httpQuery !== undefined) return "query";
  return traits.httpQueryParams ? "queryParams" : "body";
}

export function bindingsOf(schema: Schema, message: Message): Bindings {
  const bindings: Bindings = {
    label: [],
    query: [],
    queryParams: [],
    header: [],
    prefixHeaders: [],
    responseCode: [],
    payload: [],
    body: [],
  };
  for (const member of membersOf(schema)) bindings[placeOf(member, message)].push(member);
  return bindings;
}

type Write<Target> = (value: unknown, target: Target) => void;

function writeMember<Target>(step: { member: Member; write: Write<Target> }, value: unknown, target: Target): void {
  if (value === undefined || value === null) return;
  try {
    step.write(value, target);
  } catch (error) {
    throw atMember(error, step.member);
  }
}

/**
 * Plans `write` for those of the members that a value sets, with the member on the path of any error.
 * They go in the model's order, unless `anyOrder`, which is quicker for many members and may repeat a write.
 */
export function eachPresent<Target>(
  members: readonly Member[],
  plan: (member: Member) => Write<Target>,
  anyOrder = false,
): (source: Fields, target: Target) => void {
  const steps = members.map((member) => ({
    member,
    name: member.name,
    inherited: isInheritedName(member.name),
    write: plan(member),
  }));
  const byName = anyOrder ? new Map(steps.map((step) => [step.name, step])) : undefined;
  /** A caller's inputs tend to have their properties in one order. */
  const lastNames = steps.map(({ name }) => name);
  const lastSteps: ((typeof steps)[number] | undefined)[] = [...steps];
  return (source, target) => {
    if (ON_NODE && byName && Object.getPrototypeOf(source) === Object.prototype) {
      let seen = 0;
      for (const name in source) {
        if (lastNames[seen] !== name) {
          lastNames[seen] = name;
          lastSteps[seen] = byName.get(name);
        }
        const step = lastSteps[seen];
        if (step) writeMember(step, source[name], target);
        seen++;
      }
      // The loop misses a property that is not enumerable.
      if (seen === Object.getOwnPropertyNames(source).length) return;
    }
    for (const step of steps) writeMember(step, getField(source, step.name, step.inherited), target);
  };
}
