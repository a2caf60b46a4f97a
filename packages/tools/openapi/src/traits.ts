import { asList, asText, type DataShape, type MemberShape, type NodeValue, PRELUDE, type Shape } from "@swage/model";
import { compareText } from "./json";

export type Holder = Shape | MemberShape;

const idOf = (name: string): string => (name.includes("#") ? name : `${PRELUDE}#${name}`);

/** The value of a trait. A name with no namespace is the prelude's. */
export const traitOf = (holder: Holder, name: string): NodeValue | undefined => holder.traits.get(idOf(name))?.value;
export const hasTrait = (holder: Holder, name: string): boolean => holder.traits.has(idOf(name));
export const textOf = (holder: Holder, name: string): string | undefined => asText(traitOf(holder, name));

export function textsIn(value: NodeValue | undefined): string[] {
  return asList(value).filter((item) => typeof item === "string");
}

/** A copy of the shape or member with these traits set. Undefined takes a trait away. */
export function withTraits<H extends Holder>(holder: H, values: Record<string, NodeValue | undefined>): H {
  const traits = new Map(holder.traits);
  for (const [name, value] of Object.entries(values)) {
    if (value === undefined) traits.delete(idOf(name));
    else traits.set(idOf(name), { value, location: holder.location });
  }
  return { ...holder, traits };
}

export const isConstrained = (holder: Holder): boolean =>
  ["length", "pattern", "range"].some((name) => hasTrait(holder, name));

/**
 * A target as one member sees it: the member's traits replace its own, and only the member gives a default.
 * A member with constraints also gives its id and place, which a warning about them must name.
 */
export function seenFrom(member: MemberShape, target: DataShape): DataShape {
  const traits = new Map(target.traits);
  traits.delete(idOf("default"));
  for (const [id, trait] of member.traits) traits.set(id, trait);
  const { id, location } = isConstrained(member) ? member : target;
  return { ...target, id, location, traits };
}

/** The `member` of a list, or the `value` of a map. */
export function elementOf({ type, members }: DataShape): MemberShape {
  return members.get(type === "list" ? "member" : "value") as MemberShape;
}

export const isEventStream = (shape: Shape): boolean => shape.type === "union" && hasTrait(shape, "streaming");

/** Smithy's order of shapes, in which case only breaks a tie. */
export function byId(a: Holder, b: Holder): number {
  return compareText(a.id.toLowerCase(), b.id.toLowerCase()) || compareText(a.id, b.id);
}
