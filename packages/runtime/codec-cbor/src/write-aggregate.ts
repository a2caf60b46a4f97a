import {
  at,
  atKey,
  atMember,
  type ByteWriter,
  descend,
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
  writeBytes,
} from "@swage/codec";
import { type AggregateSchema, elementOf, type Member, membersOf, type Schema } from "@swage/schema";
import { ARRAY, MAP, NULL } from "./format";
import { keepsNull, type Planner } from "./planner";
import { closeHead, openHead, writeHead, writeText } from "./write-items";
import { documentWriter } from "./write-simple";

interface Field {
  readonly member: Member;
  readonly slot: Slot;
  readonly key: Uint8Array;
  readonly write: Writer;
}

function elementWriter(collection: Schema, planner: Planner): Writer {
  const write = planner.writer(elementOf(collection));
  if (!collection.traits.sparse) return write;
  return (out, value, depth) => (value === null ? out.byte(NULL) : write(out, value, depth));
}

function fieldOf(member: Member, container: Schema, planner: Planner): Field {
  const slot = slotOf(member, container, keepsNull(member, container));
  return { member, slot, key: writeBytes(writeText, member.name), write: planner.writer(member) };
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
  const plan = lazy(() => elementWriter(schema, planner));
  return (out, value, depth) => {
    const list = expectList(value);
    const inner = descend(depth, planner.limits);
    const write = plan();
    const count = list.length;
    writeHead(out, ARRAY, count);
    let index = 0;
    try {
      for (; index < count; index++) write(out, list[index], inner);
    } catch (error) {
      throw at(error, index);
    }
  };
}

function mapWriter(schema: Schema, planner: Planner): Writer {
  const plan = lazy(() => elementWriter(schema, planner));
  return (out, value, depth) => {
    const map = expectFields(value);
    const inner = descend(depth, planner.limits);
    const write = plan();
    const head = openHead(out);
    let count = 0;
    for (const key in map) {
      const item = isOwnKey(map, key) ? map[key] : undefined;
      if (item === undefined) continue;
      try {
        writeText(out, key);
        write(out, item, inner);
      } catch (error) {
        throw atKey(error, schema, key);
      }
      count++;
    }
    closeHead(out, head, MAP, count);
  };
}

function structureWriter(schema: Schema, planner: Planner): Writer {
  const plan = lazy(() => membersOf(schema).map((member) => fieldOf(member, schema, planner)));
  return (out, value, depth) => {
    const structure = expectFields(value);
    const inner = descend(depth, planner.limits);
    const head = openHead(out);
    let count = 0;
    for (const field of plan()) {
      const item = valueToWrite(structure, field.slot);
      if (item === undefined) continue;
      writeField(out, field, item, inner);
      count++;
    }
    closeHead(out, head, MAP, count);
  };
}

function unionWriter(schema: Schema, planner: Planner): Writer {
  const plan = lazy(() => tableOf(schema, (member) => fieldOf(member, schema, planner)));
  const writeUnknown = documentWriter(planner.limits);
  return (out, value, depth) => {
    const union = expectFields(value);
    const inner = descend(depth, planner.limits);
    const name = variantOf(union);
    const field = plan().get(name);
    out.byte(MAP | 1);
    if (field === undefined) {
      const [tag, item] = unknownVariant(union, name);
      writeText(out, tag);
      writeUnknown(out, item, inner);
    } else {
      writeField(out, field, union[name], inner);
    }
  };
}

const PLANNERS = { list: listWriter, map: mapWriter, structure: structureWriter, union: unionWriter };

export function aggregateWriter(schema: AggregateSchema, planner: Planner): Writer {
  return PLANNERS[schema.kind](schema, planner);
}
