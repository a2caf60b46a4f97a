import type { Limits, Writer } from "@swage/codec";
import type { Member, Traits } from "@swage/schema";
import type { XmlScanner } from "./scanner";

/**
 * Reads the element that the scanner has just entered, and leaves it. `depth` counts the containers around the value.
 * Gives null for an element that holds no value of its type, such as `<Size/>`.
 */
export type Reader = (xml: XmlScanner, depth: number) => unknown;

export type Namespace = NonNullable<Traits["xmlNamespace"]>;

export interface Planner {
  readonly strict: boolean;
  readonly lenient: boolean;
  readonly limits: Limits;
  reader(member: Member): Reader;
  /** Writes what goes between `<name` and `</name>`: any attributes, the `>` and the content. */
  writer(member: Member): Writer;
}

export function wireName(member: Member): string {
  return member.traits.xmlName ?? member.name;
}

export function isFlattened({ traits, target }: Member): boolean {
  return traits.xmlFlattened === true && (target.kind === "list" || target.kind === "map");
}
