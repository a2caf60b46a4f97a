import type { AggregateSchema, Schema } from "./schema";
import type { Traits } from "./traits";

/** A member as planners see it. `traits` are the member's own, not its target's. */
export interface Member {
  readonly name: string;
  readonly target: Schema;
  readonly traits: Traits;
}

const resolved = /* @__PURE__ */ new WeakMap<AggregateSchema, readonly Member[]>();

/** The members in model order, the same objects on every call. A simple shape has none. */
export function membersOf(schema: Schema): readonly Member[] {
  if (!("members" in schema)) return [];
  let members = resolved.get(schema);
  if (!members) {
    members = Object.entries(schema.members()).map(([name, member]) => {
      if (typeof member !== "object") {
        throw new TypeError(`${schema.id}$${name} is not a schema. Call the builder, as in s.string()`);
      }
      return "target" in member ? { name, ...member } : { name, target: member, traits: {} };
    });
    resolved.set(schema, members);
  }
  return members;
}

export function memberOf(schema: Schema, name: string): Member | undefined {
  return membersOf(schema).find((member) => member.name === name);
}

/** The `member` of a list or the `value` of a map. */
export function elementOf(schema: Schema): Member {
  return memberOf(schema, schema.kind === "list" ? "member" : "value") as Member;
}

/** The `key` of a map. */
export function keyOf(schema: Schema): Member {
  return memberOf(schema, "key") as Member;
}

/** A schema in the place of a member, for planning the root of a value. */
export function asMember(target: Schema): Member {
  return { name: nameOf(target), target, traits: {} };
}

/** A trait of the member, or else of its target. */
export function traitOf<K extends keyof Traits>(member: Member, name: K): Traits[K] | undefined {
  return member.traits[name] ?? member.target.traits[name];
}

/** The same shape with other members or more traits, such as the part of an input that goes in the body. */
export function viewOf(schema: AggregateSchema, members: readonly Member[], traits?: Traits): AggregateSchema {
  return {
    ...schema,
    traits: { ...schema.traits, ...traits },
    members: () => Object.fromEntries(members.map((member) => [member.name, member])),
  };
}

/** The shape's name without its namespace. */
export function nameOf(shape: { readonly id: string }): string {
  return shape.id.slice(shape.id.indexOf("#") + 1);
}

/** An operation's name as a method, or a parameter's as an option. */
export const lowerFirst = (name: string): string => name.charAt(0).toLowerCase() + name.slice(1);

export function isEventStream(schema: Schema): boolean {
  return schema.kind === "union" && schema.traits.streaming === true;
}

/** Whether a value of this schema can hold something marked `@sensitive`. */
export function holdsSensitive(schema: Schema, seen: Set<Schema> = new Set()): boolean {
  if (seen.has(schema)) return false;
  seen.add(schema);
  return (
    schema.traits.sensitive === true ||
    membersOf(schema).some((member) => member.traits.sensitive || holdsSensitive(member.target, seen))
  );
}
