import {
  at,
  atKey,
  atMember,
  descend,
  type Fields,
  lazy,
  MemberTable,
  noVariant,
  plainObjects,
  planCompletion,
  setField,
  twoVariants,
  writeBytes,
} from "@swage/codec";
import { type AggregateSchema, elementOf, type Member, type Schema } from "@swage/schema";
import { ARRAY, MAP } from "./format";
import { keepsNull, type Planner, type Reader } from "./planner";
import { readDocument } from "./read-document";
import { writeText } from "./write-items";

interface Field {
  readonly member: Member;
  readonly read: Reader;
  readonly keepsNull: boolean;
}

function fieldOf(member: Member, container: Schema, planner: Planner): Field {
  return { member, read: planner.reader(member), keepsNull: keepsNull(member, container) };
}

function fieldsOf(schema: Schema, planner: Planner): MemberTable<Field> {
  return new MemberTable(
    schema,
    (member) => fieldOf(member, schema, planner),
    (name) => writeBytes(writeText, name),
  );
}

function listReader(schema: Schema, planner: Planner): Reader {
  const plan = lazy(() => fieldOf(elementOf(schema), schema, planner));
  return (cbor, depth) => {
    let left = cbor.open(ARRAY);
    const inner = descend(depth, planner.limits);
    const { read, keepsNull } = plan();
    const result: unknown[] = [];
    let index = 0;
    try {
      for (; cbor.hasNext(left); left--, index++) {
        if (!cbor.takeNull()) result.push(read(cbor, inner));
        else if (keepsNull) result.push(null);
      }
    } catch (error) {
      throw at(error, index);
    }
    return result;
  };
}

function mapReader(schema: Schema, planner: Planner): Reader {
  const plan = lazy(() => fieldOf(elementOf(schema), schema, planner));
  return (cbor, depth) => {
    const inner = descend(depth, planner.limits);
    const { read, keepsNull } = plan();
    const result: Fields = {};
    for (let left = cbor.open(MAP); cbor.hasNext(left); left--) {
      const key = cbor.key();
      try {
        if (!cbor.takeNull()) setField(result, key, read(cbor, inner));
        else if (keepsNull) setField(result, key, null);
      } catch (error) {
        throw atKey(error, schema, key);
      }
    }
    return result;
  };
}

function structureReader(schema: Schema, planner: Planner): Reader {
  const plan = lazy(() => ({
    fields: fieldsOf(schema, planner),
    complete: planCompletion(schema, planner.strict),
  }));
  const Result = plainObjects();
  return (cbor, depth) => {
    const inner = descend(depth, planner.limits);
    const { fields, complete } = plan();
    const result = new Result();
    for (let left = cbor.open(MAP); cbor.hasNext(left); left--) {
      const field = cbor.member(fields) ?? fields.byName.get(cbor.key());
      if (field === undefined) {
        cbor.skip(inner);
        continue;
      }
      try {
        if (!cbor.takeNull()) setField(result, field.member.name, field.read(cbor, inner));
        else if (field.keepsNull) setField(result, field.member.name, null);
      } catch (error) {
        throw atMember(error, field.member);
      }
    }
    complete?.(result);
    return result;
  };
}

/** A known variant wins over an unknown one, and `__type` is no variant. */
function unionReader(schema: Schema, planner: Planner): Reader {
  const plan = lazy(() => fieldsOf(schema, planner));
  const Result = plainObjects();
  return (cbor, depth) => {
    const inner = descend(depth, planner.limits);
    const fields = plan();
    let variant: string | undefined;
    let result: Fields | undefined;
    for (let left = cbor.open(MAP); cbor.hasNext(left); left--) {
      const usual = cbor.member(fields);
      const key = usual === undefined ? cbor.key() : usual.member.name;
      if (cbor.takeNull()) continue;
      const field = usual ?? fields.byName.get(key);
      if (field === undefined) {
        if (result === undefined && key !== "__type") result = { $unknown: [key, readDocument(cbor, inner)] };
        else cbor.skip(inner);
        continue;
      }
      if (variant !== undefined) throw twoVariants(variant, key);
      variant = field.member.name;
      result = new Result();
      try {
        setField(result, variant, field.read(cbor, inner));
      } catch (error) {
        throw atMember(error, field.member);
      }
    }
    if (result === undefined && !schema.traits.mayBeEmpty) throw noVariant();
    return result ?? {};
  };
}

const PLANNERS = { list: listReader, map: mapReader, structure: structureReader, union: unionReader };

export function aggregateReader(schema: AggregateSchema, planner: Planner): Reader {
  return PLANNERS[schema.kind](schema, planner);
}
