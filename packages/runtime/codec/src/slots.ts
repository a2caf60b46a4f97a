import type { Member, Schema } from "@swage/schema";
import { defaultToWrite } from "./defaults";
import { type Fields, getField, isInheritedName } from "./values";

/** How a writer takes one member out of a structure, worked out while planning. */
export interface Slot {
  readonly name: string;
  readonly inherited: boolean;
  /** Whether null is a value of the member, as against a way to leave it out. */
  readonly keepsNull: boolean;
  readonly fallback: unknown;
}

export function slotOf(member: Member, structure: Schema, keepsNull = false): Slot {
  const { name } = member;
  return { name, inherited: isInheritedName(name), keepsNull, fallback: defaultToWrite(structure, member) };
}

/** The member's value, else its default. Undefined where nothing is to be written. */
export function valueToWrite(structure: Fields, slot: Slot): unknown {
  const value = getField(structure, slot.name, slot.inherited);
  return value === undefined || (value === null && !slot.keepsNull) ? slot.fallback : value;
}
