// These readers convert the parsed tree in place, which costs little more than looking at it.
// They copy an object only to drop or rename a key, or when `strict`: a failed match must leave the tree whole.
import {
  at,
  atKey,
  atMember,
  descend,
  expectList,
  type Fields,
  lazy,
  mismatch,
  noVariant,
  planCompletion,
  setField,
  tableOf,
  twoVariants,
} from "@swage/codec";
import { type AggregateSchema, elementOf, type Member, type Schema } from "@swage/schema";
import { NumberText } from "./parse-exact";
import { keepsNull, type Planner, type Reader, wireName } from "./planner";
import { documentReader } from "./read-simple";

interface Field {
  readonly member: Member;
  readonly read: Reader;
  readonly keepsNull: boolean;
}

export function expectObject(node: unknown): Fields {
  if (typeof node !== "object" || node === null || Array.isArray(node) || node instanceof NumberText) {
    throw mismatch("an object", node);
  }
  return node as Fields;
}

function fieldOf(member: Member, container: Schema, planner: Planner): Field {
  return { member, read: planner.reader(member), keepsNull: keepsNull(member, container, planner) };
}

function fieldsOf(schema: Schema, planner: Planner): Map<string, Field> {
  return tableOf(
    schema,
    (member) => fieldOf(member, schema, planner),
    (member) => wireName(member, planner),
  );
}

/** The properties that come before `stop`. */
function copyUntil(source: Fields, stop: string): Fields {
  const copy: Fields = {};
  for (const key in source) {
    if (key === stop) break;
    setField(copy, key, source[key]);
  }
  return copy;
}

function listReader(schema: Schema, planner: Planner): Reader {
  const plan = lazy(() => fieldOf(elementOf(schema), schema, planner));
  return (node, depth) => {
    const source = expectList(node);
    const inner = descend(depth, planner.limits);
    const { read, keepsNull } = plan();
    const result = planner.strict ? [] : source;
    let kept = 0;
    let index = 0;
    try {
      for (; index < source.length; index++) {
        const item = source[index];
        if (item !== null) result[kept++] = read(item, inner);
        else if (keepsNull) result[kept++] = null;
      }
    } catch (error) {
      throw at(error, index);
    }
    if (kept < result.length) result.length = kept;
    return result;
  };
}

function mapReader(schema: Schema, planner: Planner): Reader {
  const plan = lazy(() => fieldOf(elementOf(schema), schema, planner));
  return (node, depth) => {
    const source = expectObject(node);
    const inner = descend(depth, planner.limits);
    const { read, keepsNull } = plan();
    let result = planner.strict ? {} : source;
    for (const key in source) {
      const item = source[key];
      if (item === null && !keepsNull) {
        if (result === source) result = copyUntil(source, key);
        continue;
      }
      try {
        const value = item === null ? null : read(item, inner);
        if (value !== item || result !== source) setField(result, key, value);
      } catch (error) {
        throw atKey(error, schema, key);
      }
    }
    return result;
  };
}

function structureReader(schema: Schema, planner: Planner): Reader {
  const plan = lazy(() => {
    const fields = fieldsOf(schema, planner);
    const copies = planner.strict || [...fields].some(([key, field]) => key !== field.member.name);
    return { fields, copies, complete: planCompletion(schema, planner.strict) };
  });
  return (node, depth) => {
    const source = expectObject(node);
    const inner = descend(depth, planner.limits);
    const { fields, copies, complete } = plan();
    let result = copies ? {} : source;
    for (const key in source) {
      const field = fields.get(key);
      const item = source[key];
      if (field === undefined || (item === null && !field.keepsNull)) {
        if (result === source) result = copyUntil(source, key);
        continue;
      }
      try {
        const value = item === null ? null : field.read(item, inner);
        if (value !== item || result !== source) setField(result, field.member.name, value);
      } catch (error) {
        throw atMember(error, field.member);
      }
    }
    complete?.(result);
    return result;
  };
}

/** The key that a tagged union's object sets: a known one if there is one, else the first that is not `__type`. */
export function tagOf(source: Fields, known: ReadonlyMap<string, unknown>): string | undefined {
  let tag: string | undefined;
  let unknown: string | undefined;
  for (const key in source) {
    if (source[key] === null) continue;
    if (!known.has(key)) unknown ??= key === "__type" ? undefined : key;
    else if (tag !== undefined) throw twoVariants(tag, key);
    else tag = key;
  }
  return tag ?? unknown;
}

function unionReader(schema: Schema, planner: Planner): Reader {
  const plan = lazy(() => fieldsOf(schema, planner));
  const readUnknown = documentReader(planner);
  return (node, depth) => {
    const source = expectObject(node);
    const inner = descend(depth, planner.limits);
    const fields = plan();
    let tag: string | undefined;
    let item: unknown;
    let keys = 0;
    for (const key in source) {
      tag = key;
      item = source[key];
      keys++;
    }
    let field = keys === 1 && item !== null ? fields.get(tag as string) : undefined;
    if (field === undefined) {
      tag = tagOf(source, fields);
      if (tag === undefined && schema.traits.mayBeEmpty) return {};
      if (tag === undefined) throw noVariant();
      item = source[tag];
      field = fields.get(tag);
      if (field === undefined) return { $unknown: [tag, readUnknown(item, inner)] };
    }
    try {
      const value = field.read(item, inner);
      const result = keys === 1 && tag === field.member.name && !planner.strict ? source : {};
      if (value !== item || result !== source) setField(result, field.member.name, value);
      return result;
    } catch (error) {
      throw atMember(error, field.member);
    }
  };
}

const PLANNERS = { list: listReader, map: mapReader, structure: structureReader, union: unionReader };

export function aggregateReader(schema: AggregateSchema, planner: Planner): Reader {
  return planner.dialect?.reader(schema, planner) ?? PLANNERS[schema.kind](schema, planner);
}
