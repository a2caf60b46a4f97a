import {
  atMember,
  bestFits,
  descend,
  expectFields,
  type Fields,
  type Fit,
  lazy,
  SerdeError,
  tableOf,
  variantOf,
  type Writer,
} from "@swage/codec";
import { type Member, memberOf, membersOf, type Schema } from "@swage/schema";
import { type Planner, type Reader, wireName } from "../planner";

interface Variant {
  readonly member: Member;
  readonly read: Reader;
}

/** The matches of the outermost untagged union being read. Without them, nesting would take exponential time. */
let matches: Map<Schema, Map<unknown, Fit<Variant> | undefined>> | undefined;

/** How much of `node` a schema that fits it accounts for. A document takes anything, so it only beats nothing. */
function scoreOf(schema: Schema, node: unknown, value: unknown, planner: Planner): number {
  switch (schema.kind) {
    case "structure":
      return membersOf(schema).filter((member) => Object.hasOwn(node as Fields, wireName(member, planner))).length;
    case "map":
      return Object.keys(node as Fields).length;
    case "document":
      return 0.5;
    case "enum":
    case "intEnum":
      return schema.values?.includes(value as string | number) ? 1 : 0;
    case "union": {
      const member = memberOf(schema, variantOf(value as Fields));
      if (!member) return 0;
      const inner = schema.traits.untagged || schema.traits.discriminated !== undefined;
      const score = inner ? scoreOf(member.target, node, (value as Fields)[member.name], planner) : 0;
      return schema.traits.untagged ? score : score + 1;
    }
    default:
      return 1;
  }
}

/** Picks the variant that recognises the most, so that no data is dropped; of equals, the first. */
export function untaggedReader(schema: Schema, planner: Planner): Reader {
  const variants = lazy(() =>
    membersOf(schema).map((member) => ({ member, read: planner.strictTwin().reader(member) })),
  );

  function match(node: unknown, depth: number, seen: Map<unknown, Fit<Variant> | undefined>): Fields {
    const known = seen.has(node);
    const fit = known
      ? seen.get(node)
      : bestFits(variants(), ({ member, read }) => {
          const value = read(node, depth);
          return { value, score: scoreOf(member.target, node, value, planner) };
        })[0];
    seen.set(node, fit);
    if (!fit) throw new SerdeError("the value fits no member of the untagged union");
    // Equal scalars share an entry, but must not share a result.
    const value = known && typeof node !== "object" ? fit.candidate.read(node, depth) : fit.value;
    return { [fit.candidate.member.name]: value };
  }

  return (node, depth) => {
    const outer = matches;
    matches ??= new Map();
    const seen = matches.get(schema) ?? new Map();
    matches.set(schema, seen);
    try {
      return match(node, descend(depth, planner.limits), seen);
    } finally {
      matches = outer;
    }
  };
}

export function untaggedWriter(schema: Schema, planner: Planner): Writer {
  const variants = lazy(() => tableOf(schema, (member) => ({ member, write: planner.writer(member) })));
  return (out, value, depth) => {
    const union = expectFields(value);
    const name = variantOf(union);
    const variant = variants().get(name);
    if (!variant) throw new SerdeError(`the union has no member "${name}"`);
    try {
      variant.write(out, union[name], descend(depth, planner.limits));
    } catch (error) {
      throw atMember(error, variant.member);
    }
  };
}
