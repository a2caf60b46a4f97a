import {
  at,
  atKey,
  atMember,
  descend,
  expectFields,
  expectList,
  lazy,
  mismatch,
  SerdeError,
  type Slot,
  slotOf,
  tableOf,
  unknownVariant,
  valueToWrite,
  variantOf,
} from "@swage/codec";
import { type AggregateSchema, elementOf, keyOf, type Member, membersOf, type Schema } from "@swage/schema";
import { type Form, segmentOf } from "./form";
import { type FormWriter, type Planner, wireName } from "./planner";

interface Field {
  readonly member: Member;
  readonly slot: Slot;
  readonly segment: Uint8Array;
  readonly write: FormWriter;
}

function expectPresent(item: unknown): unknown {
  if (item === null) throw new SerdeError("a form cannot carry a null in a list or map");
  return item;
}

function listWriter(schema: Schema, planner: Planner, flattened = false): FormWriter {
  const isEc2 = planner.dialect === "ec2";
  const plan = lazy(() => ({
    wrapper: flattened || isEc2 ? undefined : segmentOf(wireName(elementOf(schema), planner)),
    write: planner.writer(elementOf(schema)),
  }));
  return (form, value, depth) => {
    const list = expectList(value);
    const inner = descend(depth, planner.limits);
    const { wrapper, write } = plan();
    if (list.length === 0 && !isEc2) form.pair("");
    if (wrapper) form.setKey(form.keyLength, wrapper);
    const base = form.keyLength;
    let index = 0;
    try {
      for (; index < list.length; index++) {
        form.setIndex(base, index + 1);
        write(form, expectPresent(list[index]), inner);
      }
    } catch (error) {
      throw at(error, index);
    }
  };
}

function mapWriter(schema: Schema, planner: Planner, flattened = false): FormWriter {
  const plan = lazy(() => ({
    wrapper: flattened ? undefined : segmentOf("entry"),
    keySegment: segmentOf(wireName(keyOf(schema), planner)),
    valueSegment: segmentOf(wireName(elementOf(schema), planner)),
    write: planner.writer(elementOf(schema)),
  }));
  return (form, value, depth) => {
    const map = expectFields(value);
    const inner = descend(depth, planner.limits);
    const { wrapper, keySegment, valueSegment, write } = plan();
    if (wrapper) form.setKey(form.keyLength, wrapper);
    const base = form.keyLength;
    let position = 0;
    for (const key of Object.keys(map)) {
      const item = map[key];
      if (item === undefined) continue;
      form.setIndex(base, ++position);
      const entry = form.keyLength;
      try {
        form.setKey(entry, keySegment);
        form.pair(key);
        form.setKey(entry, valueSegment);
        write(form, expectPresent(item), inner);
      } catch (error) {
        throw atKey(error, schema, key);
      }
    }
  };
}

function memberWriter(member: Member, planner: Planner): FormWriter {
  const { traits, target } = member;
  if (traits.xmlFlattened && target.kind === "list") return listWriter(target, planner, true);
  if (traits.xmlFlattened && target.kind === "map") return mapWriter(target, planner, true);
  return planner.writer(member);
}

function fieldOf(member: Member, container: Schema, planner: Planner): Field {
  const segment = segmentOf(wireName(member, planner));
  return { member, slot: slotOf(member, container), segment, write: memberWriter(member, planner) };
}

function writeField(form: Form, base: number, field: Field, item: unknown, depth: number): void {
  form.setKey(base, field.segment);
  try {
    field.write(form, item, depth);
  } catch (error) {
    throw atMember(error, field.member);
  }
}

function structureWriter(schema: Schema, planner: Planner): FormWriter {
  const plan = lazy(() => membersOf(schema).map((member) => fieldOf(member, schema, planner)));
  return (form, value, depth) => {
    const structure = expectFields(value);
    const inner = descend(depth, planner.limits);
    const base = form.keyLength;
    for (const field of plan()) {
      const item = valueToWrite(structure, field.slot);
      if (item !== undefined) writeField(form, base, field, item, inner);
    }
  };
}

/** Only a simple value will do: the keys of anything else depend on a model. */
function writeUnknown(form: Form, name: string, value: unknown): void {
  if (!["string", "number", "bigint", "boolean"].includes(typeof value)) {
    throw mismatch("an unknown variant to hold a string, number or boolean", value);
  }
  form.setKey(form.keyLength, segmentOf(name));
  form.pair(`${value}`);
}

function unionWriter(schema: Schema, planner: Planner): FormWriter {
  const plan = lazy(() => tableOf(schema, (member) => fieldOf(member, schema, planner)));
  return (form, value, depth) => {
    const union = expectFields(value);
    const inner = descend(depth, planner.limits);
    const name = variantOf(union);
    const field = plan().get(name);
    if (field) writeField(form, form.keyLength, field, union[name], inner);
    else writeUnknown(form, ...unknownVariant(union, name));
  };
}

const PLANNERS = { list: listWriter, map: mapWriter, structure: structureWriter, union: unionWriter };

export function aggregateWriter(schema: AggregateSchema, planner: Planner): FormWriter {
  return PLANNERS[schema.kind](schema, planner);
}
