import { numberCheck, textReader } from "@swage/codec";
import type { Member } from "@swage/schema";
import { type Leaf, leafNamed } from "./leaf";
import { type Planner, type Reader, wireName } from "./planner";

/** Plans the reading of an element's or attribute's text. Strings are kept whole; other values may be padded. */
export function valueParser(member: Member, { limits, strict, lenient }: Planner): (text: string) => unknown {
  const { kind } = member.target;
  const parse = textReader(member, limits, lenient);
  if (kind === "string" || kind === "enum" || kind === "blob") return parse;
  const isSized = kind === "byte" || kind === "short" || kind === "integer" || kind === "intEnum" || kind === "long";
  const check = strict && isSized ? numberCheck(kind) : undefined;
  return (text) => {
    const bare = text.trim();
    if (bare === "") return null;
    return check ? check(parse(bare)) : parse(bare);
  };
}

/** Undefined for a member that is not simple. */
export function leafOf(member: Member, planner: Planner): Leaf | undefined {
  return "members" in member.target ? undefined : leafNamed(wireName(member), valueParser(member, planner));
}

const readString: Reader = (xml) => xml.text();

export function simpleReader(member: Member, planner: Planner): Reader {
  if (member.target.kind === "string" || member.target.kind === "enum") return readString;
  const parse = valueParser(member, planner);
  return (xml) => parse(xml.text());
}
