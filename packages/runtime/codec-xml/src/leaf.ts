import type { Member } from "@swage/schema";
import { type Planner, wireName } from "./planner";
import { valueParser } from "./read-simple";

/** An element as nearly every simple value is sent: a bare start tag, one run of text and the end tag. */
export interface Leaf {
  /** The engine compares several characters at a time, which a loop over the names cannot. */
  readonly pattern: RegExp;
  /** That of the start tag. */
  readonly tagLength: number;
  /** Gives null where the text holds no value. */
  readonly parse: (text: string) => unknown;
}

/** Undefined for a member that is not simple. */
export function leafOf(member: Member, planner: Planner): Leaf | undefined {
  if ("members" in member.target) return undefined;
  const name = wireName(member);
  const parse = valueParser(member, planner);
  const literal = name.replace(/\W/g, "\\$&");
  return { pattern: new RegExp(`<${literal}>[^<]*</${literal}>`, "y"), tagLength: name.length + 2, parse };
}
