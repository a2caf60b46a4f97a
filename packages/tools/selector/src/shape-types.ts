import type { MemberShape, Shape } from "@swage/shapes";

/** What a selector can yield. */
export type AnyShape = Shape | MemberShape;

export function typeOf(shape: AnyShape): Shape["type"] | "member" {
  return (shape as Partial<Shape>).type ?? "member";
}

export function isMember(shape: AnyShape): shape is MemberShape {
  return typeOf(shape) === "member";
}

const NUMBERS = "byte short integer intEnum long float double bigInteger bigDecimal";
const SIMPLE = `blob boolean string enum timestamp document ${NUMBERS}`;
const AGGREGATES = "list map structure union";
const SERVICES = "service operation resource";
const GROUPS: Readonly<Record<string, string>> = {
  string: "string enum",
  integer: "integer intEnum",
  set: "list",
  collection: "list",
  number: NUMBERS,
  simpleType: SIMPLE,
  aggregateType: AGGREGATES,
  dataType: `${SIMPLE} ${AGGREGATES}`,
  serviceType: SERVICES,
};

export const TYPE_WORDS: readonly string[] = [
  ...`${SIMPLE} ${AGGREGATES} ${SERVICES} member`.split(" "),
  ...Object.keys(GROUPS),
];

/** The types that one of `TYPE_WORDS` matches. */
export function typesOf(word: string): ReadonlySet<string> {
  return new Set((GROUPS[word] ?? word).split(" "));
}
