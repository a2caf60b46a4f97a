import {
  at,
  atKey,
  atMember,
  DEFAULT_LIMITS,
  descend,
  type Fields,
  getField,
  isFields,
  isInheritedName,
  lazy,
  planCache,
  setField,
} from "@swage/codec";
import { elementOf, type Member, memberOf, membersOf, type Schema } from "@swage/schema";

/** Gives a changed copy, or the value itself. It never gets null or undefined. */
export type Convert = (value: unknown, depth: number) => unknown;

/** Says how the value of one member changes. Undefined leaves it, or looks inside it if it is an aggregate. */
type Rule = (member: Member, container: Schema) => Convert | undefined;

export const isAbsent = (value: unknown): value is null | undefined => value === undefined || value === null;

const unchanged: Convert = (value) => value;

/** A copy of a union without the keys that are no members, unless it sets nothing else. */
function variantsOf(union: Schema, value: Fields): Fields {
  const known = Object.entries(value).filter(([name, item]) => !isAbsent(item) && memberOf(union, name));
  return known.length > 0 ? Object.fromEntries(known) : { ...value };
}

/**
 * Plans the use of a rule throughout a value, visiting only the members that lead to a change: most schemas have
 * none, and get undefined. Streams, and values of the wrong type, are left as they are.
 */
export function walker(rule: Rule): (schema: Schema) => Convert | undefined {
  const plans = planCache((schema: Schema) => (leadsToChange(schema, new Set()) ? planAggregate(schema) : null));

  function leadsToChange(schema: Schema, seen: Set<Schema>): boolean {
    if (seen.has(schema)) return false;
    seen.add(schema);
    return membersOf(schema).some(
      (member) => !member.target.traits.streaming && (rule(member, schema) || leadsToChange(member.target, seen)),
    );
  }

  function planMember(member: Member, container: Schema): Convert | undefined {
    if (member.target.traits.streaming) return undefined;
    return rule(member, container) ?? plans(member.target) ?? undefined;
  }

  function planList(schema: Schema): Convert {
    const plan = lazy(() => planMember(elementOf(schema), schema) ?? unchanged);
    return (value, depth) => {
      if (!Array.isArray(value)) return value;
      const inner = descend(depth, DEFAULT_LIMITS);
      const items: unknown[] = [];
      for (const [index, item] of value.entries()) {
        try {
          if (!isAbsent(item)) items.push(plan()(item, inner));
          else if (schema.traits.sparse) items.push(null);
        } catch (error) {
          throw at(error, index);
        }
      }
      return items;
    };
  }

  function planMap(schema: Schema): Convert {
    const plan = lazy(() => planMember(elementOf(schema), schema) ?? unchanged);
    return (value, depth) => {
      if (!isFields(value)) return value;
      const inner = descend(depth, DEFAULT_LIMITS);
      const entries: Fields = {};
      for (const [key, item] of Object.entries(value)) {
        try {
          if (!isAbsent(item)) setField(entries, key, plan()(item, inner));
          else if (schema.traits.sparse) setField(entries, key, null);
        } catch (error) {
          throw atKey(error, schema, key);
        }
      }
      return entries;
    };
  }

  function planStructure(schema: Schema): Convert {
    const plan = lazy(() =>
      membersOf(schema).flatMap((member) => {
        const convert = planMember(member, schema);
        return convert ? [{ member, convert, inherited: isInheritedName(member.name) }] : [];
      }),
    );
    return (value, depth) => {
      if (!isFields(value)) return value;
      const inner = descend(depth, DEFAULT_LIMITS);
      const fields = schema.kind === "union" ? variantsOf(schema, value) : { ...value };
      for (const { member, convert, inherited } of plan()) {
        const item = getField(value, member.name, inherited);
        try {
          if (!isAbsent(item)) setField(fields, member.name, convert(item, inner));
        } catch (error) {
          throw atMember(error, member);
        }
      }
      return fields;
    };
  }

  function planAggregate(schema: Schema): Convert {
    return schema.kind === "list" ? planList(schema) : schema.kind === "map" ? planMap(schema) : planStructure(schema);
  }

  return (schema) => plans(schema) ?? undefined;
}
