import type { Limits, Writer } from "@swage/codec";
import type { Member, Schema } from "@swage/schema";
import type { CborScanner } from "./scanner";

/** Reads the next item. `depth` counts the containers around it. */
export type Reader = (cbor: CborScanner, depth: number) => unknown;

export interface Planner {
  readonly strict: boolean;
  readonly limits: Limits;
  reader(member: Member): Reader;
  writer(member: Member): Writer;
}

/** Whether null is a value of this member, as against a way to leave it out. */
export function keepsNull(member: Member, container: Schema): boolean {
  return container.traits.sparse ?? member.target.kind === "document";
}
