// These readers convert the parsed tree in place, but for a `strict` planner: a failed match must leave the tree whole.
import {
  at,
  atKey,
  atMember,
  descend,
  expectList,
  type Fields,
  isFields,
  type Limits,
  lazy,
  noVariant,
  planCompletion,
  SerdeError,
  setField,
  twoVariants,
} from "@swage/codec";
import { expectJsonObject, type JsonPlanner, type JsonReader } from "@swage/codec-json";
import { type AggregateSchema, elementOf, keyOf, type Member, membersOf, type Schema } from "@swage/schema";
import { isNeeded } from "../checks/checker";
import type { Test } from "../checks/rules";
import { NULL_ITEM, UNKNOWN_VARIANT } from "./decoder";

/** Readers only note that a constraint is broken. The checker then finds where, so they keep no path. */
export interface Verdict {
  valid: boolean;
}

export interface StrictPlanner extends JsonPlanner {
  readonly verdict: Verdict;
  /** `reader` without the test of the value's own constraints. */
  bareReader(member: Member): JsonReader;
  test(member: Member): Test | undefined;
}

interface Field {
  readonly member: Member;
  readonly key: string;
  readonly index: number;
  readonly read: JsonReader;
  readonly test: Test | undefined;
  readonly needed: boolean;
  readonly keepsNull: boolean;
}

function fieldsOf(schema: Schema, planner: StrictPlanner): Field[] {
  return membersOf(schema).map((member, index) => ({
    member,
    key: (planner.jsonName ? member.traits.jsonName : undefined) ?? member.name,
    index,
    read: planner.bareReader(member),
    test: planner.test(member),
    needed: isNeeded(member),
    keepsNull: member.target.kind === "document" || planner.dialect?.isNullable(member) === true,
  }));
}

const byKey = (fields: readonly Field[]): Map<string, Field> => new Map(fields.map((field) => [field.key, field]));

function itemReader(collection: Schema, planner: StrictPlanner): JsonReader {
  const element = elementOf(collection);
  const read = planner.reader(element);
  const keepsNull =
    collection.traits.sparse || element.target.kind === "document" || planner.dialect?.isNullable(element);
  return (node, depth) => {
    if (node !== null) return read(node, depth);
    if (!keepsNull) throw new SerdeError(NULL_ITEM);
    return null;
  };
}

function listReader(schema: Schema, planner: StrictPlanner): JsonReader {
  const plan = lazy(() => itemReader(schema, planner));
  return (node, depth) => {
    const source = expectList(node);
    const inner = descend(depth, planner.limits);
    const read = plan();
    const result = planner.strict ? [] : source;
    let index = 0;
    try {
      for (; index < source.length; index++) result[index] = read(source[index], inner);
    } catch (error) {
      throw at(error, index);
    }
    return result;
  };
}

function mapReader(schema: Schema, planner: StrictPlanner): JsonReader {
  const plan = lazy(() => ({ read: itemReader(schema, planner), testKey: planner.test(keyOf(schema)) }));
  return (node, depth) => {
    const source = expectJsonObject(node);
    const inner = descend(depth, planner.limits);
    const { read, testKey } = plan();
    const result = planner.strict ? {} : source;
    for (const key in source) {
      if (testKey) planner.verdict.valid &&= testKey(key as never);
      try {
        const item = source[key];
        const value = read(item, inner);
        if (value !== item || result !== source) setField(result, key, value);
      } catch (error) {
        throw atKey(error, schema, key);
      }
    }
    return result;
  };
}

function readField(field: Field, item: unknown, depth: number, verdict: Verdict): unknown {
  try {
    const value = field.read(item, depth);
    if (field.test !== undefined) verdict.valid &&= field.test(value as never);
    return value;
  } catch (error) {
    throw atMember(error, field.member);
  }
}

/** A member that is skipped is held to the limit too, as it is in the other formats. */
function checkDepth(node: unknown, depth: number, limits: Limits): void {
  if (!Array.isArray(node) && !isFields(node)) return;
  const inner = descend(depth, limits);
  for (const child of Object.values(node)) checkDepth(child, inner, limits);
}

function structureReader(schema: Schema, planner: StrictPlanner): JsonReader {
  const { verdict, limits, strict } = planner;
  const plan = lazy(() => {
    const fields = fieldsOf(schema, planner);
    return {
      fields,
      table: byKey(fields),
      needed: fields.filter((field) => field.needed).length,
      copies: strict || fields.some(({ key, member }) => key !== member.name),
      complete: planCompletion(schema, false),
    };
  });
  return (node, depth) => {
    const source = expectJsonObject(node);
    const inner = descend(depth, limits);
    const { fields, table, needed, copies, complete } = plan();
    const result: Fields = copies ? {} : source;
    let missing = needed;
    let next = 0;
    for (const key in source) {
      // Most senders keep to the model's order.
      const field = next < fields.length && fields[next].key === key ? fields[next] : table.get(key);
      const item = source[key];
      if (field === undefined || (item === null && !field.keepsNull)) {
        checkDepth(item, inner, limits);
        if (!copies) delete source[key];
        continue;
      }
      next = field.index + 1;
      if (field.needed) missing--;
      const value = item === null ? null : readField(field, item, inner, verdict);
      if (copies || value !== item) setField(result, field.member.name, value);
    }
    if (missing > 0 && strict) throw new SerdeError("a required member is missing");
    if (missing > 0) verdict.valid = false;
    complete?.(result);
    return result;
  };
}

function unionReader(schema: Schema, planner: StrictPlanner): JsonReader {
  const plan = lazy(() => byKey(fieldsOf(schema, planner)));
  return (node, depth) => {
    const source = expectJsonObject(node);
    let variant: Field | undefined;
    for (const key in source) {
      const field = plan().get(key);
      if (source[key] === null || (!field && key === "__type")) continue;
      if (!field) throw new SerdeError(UNKNOWN_VARIANT);
      if (variant) throw twoVariants(variant.key, key);
      variant = field;
    }
    if (!variant) throw noVariant();
    return {
      [variant.member.name]: readField(variant, source[variant.key], descend(depth, planner.limits), planner.verdict),
    };
  };
}

const PLANNERS = { list: listReader, map: mapReader, structure: structureReader, union: unionReader };

export function aggregateReader(schema: AggregateSchema, planner: StrictPlanner): JsonReader {
  return PLANNERS[schema.kind](schema, planner);
}
