import {
  at,
  atKey,
  atMember,
  type ByteWriter,
  descend,
  encodeUtf8,
  expectFields,
  expectList,
  isOwnKey,
  lazy,
  type Slot,
  slotOf,
  tableOf,
  unknownVariant,
  valueToWrite,
  variantOf,
  type Writer,
} from "@swage/codec";
import { type AggregateSchema, elementOf, type Member, membersOf, type Schema } from "@swage/schema";
import { keepsNull, type Planner, wireName } from "./planner";
import { COMMA, closeContainer, documentWriter, OPEN_BRACE, OPEN_BRACKET, writeKey } from "./write-simple";

interface Field {
  readonly member: Member;
  readonly slot: Slot;
  /** `,"name":` */
  readonly key: Uint8Array;
  readonly write: Writer;
}

function nullableWriter(member: Member, container: Schema, planner: Planner): Writer {
  const write = planner.writer(member);
  if (!keepsNull(member, container, planner)) return write;
  return (out, value, depth) => (value === null ? out.ascii("null") : write(out, value, depth));
}

function fieldOf(member: Member, container: Schema, planner: Planner): Field {
  return {
    member,
    slot: slotOf(member, container, keepsNull(member, container, planner)),
    key: encodeUtf8(`,${JSON.stringify(wireName(member, planner))}:`),
    write: nullableWriter(member, container, planner),
  };
}

function writeField(out: ByteWriter, field: Field, item: unknown, depth: number): void {
  out.raw(field.key);
  try {
    field.write(out, item, depth);
  } catch (error) {
    throw atMember(error, field.member);
  }
}

function listWriter(schema: Schema, planner: Planner): Writer {
  const plan = lazy(() => nullableWriter(elementOf(schema), schema, planner));
  return (out, value, depth) => {
    const list = expectList(value);
    const inner = descend(depth, planner.limits);
    const write = plan();
    const start = out.length;
    let index = 0;
    try {
      for (; index < list.length; index++) {
        out.byte(COMMA);
        write(out, list[index], inner);
      }
    } catch (error) {
      throw at(error, index);
    }
    closeContainer(out, start, OPEN_BRACKET);
  };
}

function mapWriter(schema: Schema, planner: Planner): Writer {
  const plan = lazy(() => nullableWriter(elementOf(schema), schema, planner));
  return (out, value, depth) => {
    const map = expectFields(value);
    const inner = descend(depth, planner.limits);
    const write = plan();
    const start = out.length;
    for (const key in map) {
      const item = isOwnKey(map, key) ? map[key] : undefined;
      if (item === undefined) continue;
      writeKey(out, key);
      try {
        write(out, item, inner);
      } catch (error) {
        throw atKey(error, schema, key);
      }
    }
    closeContainer(out, start, OPEN_BRACE);
  };
}

function structureWriter(schema: Schema, planner: Planner): Writer {
  const plan = lazy(() => membersOf(schema).map((member) => fieldOf(member, schema, planner)));
  return (out, value, depth) => {
    const structure = expectFields(value);
    const inner = descend(depth, planner.limits);
    const start = out.length;
    for (const field of plan()) {
      const item = valueToWrite(structure, field.slot);
      if (item === undefined) continue;
      writeField(out, field, item, inner);
    }
    closeContainer(out, start, OPEN_BRACE);
  };
}

function unionWriter(schema: Schema, planner: Planner): Writer {
  const plan = lazy(() => tableOf(schema, (member) => fieldOf(member, schema, planner)));
  const writeUnknown = documentWriter(planner);
  return (out, value, depth) => {
    const union = expectFields(value);
    const inner = descend(depth, planner.limits);
    const name = variantOf(union);
    const field = plan().get(name);
    const start = out.length;
    if (field === undefined) {
      const [tag, item] = unknownVariant(union, name);
      writeKey(out, tag);
      writeUnknown(out, item, inner);
    } else {
      writeField(out, field, union[name], inner);
    }
    closeContainer(out, start, OPEN_BRACE);
  };
}

const PLANNERS = { list: listWriter, map: mapWriter, structure: structureWriter, union: unionWriter };

export function aggregateWriter(schema: AggregateSchema, planner: Planner): Writer {
  return planner.dialect?.writer(schema, planner) ?? PLANNERS[schema.kind](schema, planner);
}
