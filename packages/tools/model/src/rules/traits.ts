import { asText, type Holder, type MemberShape, type NodeValue, PRELUDE, type Shape, type Trait } from "@swage/shapes";

const ids = new Map<string, string>();

/** The absolute id of a trait that is named as rules name it: by that id, or by its name in the prelude. */
export function traitId(name: string): string {
  let id = ids.get(name);
  if (id !== undefined) return id;
  if (name.includes("#")) return name;
  id = `${PRELUDE}#${name}`;
  ids.set(name, id);
  return id;
}

export function traitOf(holder: Holder | undefined, name: string): Trait | undefined {
  return holder?.traits.get(traitId(name));
}

export function hasTrait(holder: Holder | undefined, name: string): boolean {
  return traitOf(holder, name) !== undefined;
}

/** Only a rule of the last stage can be sure of a `Value` that is narrower than the default. */
export function traitValue<Value = NodeValue>(holder: Holder | undefined, name: string): Value | undefined {
  return traitOf(holder, name)?.value as Value | undefined;
}

export function traitText(holder: Holder | undefined, name: string): string | undefined {
  return asText(traitOf(holder, name)?.value);
}

export function membersOf(shape: Shape | undefined): MemberShape[] {
  return shape && "members" in shape ? [...shape.members.values()] : [];
}

export function memberOf(shape: Shape | undefined, name: string): MemberShape | undefined {
  return shape && "members" in shape ? shape.members.get(name) : undefined;
}

/** An enum is a string too. */
export function isString(shape: Shape | undefined): boolean {
  return shape?.type === "string" || shape?.type === "enum";
}
