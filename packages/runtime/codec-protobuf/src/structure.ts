import {
  atMember,
  descend,
  expectFields,
  lazy,
  plainObjects,
  planCompletion,
  type Slot,
  setField,
  slotOf,
  valueToWrite,
} from "@swage/codec";
import { type AggregateSchema, type Member, viewOf } from "@swage/schema";
import { placesOf } from "./layout/numbering";
import { mergerOf, valueIn } from "./message";
import { oneofField } from "./oneof";
import type { Field, Message, Planner } from "./plan";
import { isCount, writeString, writeVarint } from "./write-items";

interface Part extends Field {
  readonly member: Member;
  readonly tag: number;
  readonly slot: Slot;
}

/**
 * A reader cannot tell an absent scalar from its zero, so it cannot be left to supply the default, even of an input.
 * Where absence shows, defaults are as in the other codecs.
 */
function slotFor(member: Member, field: Field, structure: AggregateSchema): Slot {
  if (!field.zero) return slotOf(member, structure, member.target.kind === "document");
  const { clientOptional: _, ...traits } = member.traits;
  return slotOf({ ...member, traits }, { ...structure, traits: {} });
}

function partsOf(schema: AggregateSchema, planner: Planner): Part[] {
  return placesOf(schema).map(({ member, isOneof, fields }) => {
    const field = isOneof ? oneofField(fields, planner) : planner.field(member, fields[0].number);
    const { readers, finish, write, quick } = field;
    const value = field.zero?.();
    const zero = value !== undefined && planner.fillsZero(member, value) ? field.zero : undefined;
    return { readers, finish, zero, write, quick, member, tag: readers[0][0], slot: slotFor(member, field, schema) };
  });
}

export function structureMessage(schema: AggregateSchema, planner: Planner): Message {
  const plan = lazy(() => {
    const parts = partsOf(schema, planner);
    const mayBeAbsent = parts.flatMap(({ member, zero }) => (zero ? [] : member));
    return {
      parts,
      byNumber: [...parts].sort((a, b) => a.tag - b.tag),
      merge: mergerOf(parts, { members: parts.map(({ member }) => member) }),
      complete: planCompletion(viewOf(schema, mayBeAbsent), planner.strict, [schema]),
      Plain: plainObjects(),
    };
  });
  const { limits } = planner;
  return {
    merge: (input, end, held, depth) => plan().merge(input, end, held, descend(depth, limits)),
    finish(slots) {
      const { parts, complete, Plain } = plan();
      const result = new Plain();
      let index = 0;
      try {
        for (; index < parts.length; index++) {
          const part = parts[index];
          const value = valueIn(part, slots[index]);
          if (value === undefined) continue;
          if (part.slot.inherited) setField(result, part.slot.name, value);
          else result[part.slot.name] = value;
        }
      } catch (error) {
        throw atMember(error, parts[index].member);
      }
      complete?.(result);
      return result;
    },
    write(out, value, depth) {
      const structure = expectFields(value);
      const inner = descend(depth, limits);
      const parts = plan().byNumber;
      let index = 0;
      try {
        for (; index < parts.length; index++) {
          const part = parts[index];
          const item = valueToWrite(structure, part.slot);
          if (item === undefined) continue;
          if (part.quick === "text" && typeof item === "string" && item !== "") {
            writeVarint(out, part.tag);
            writeString(out, item);
          } else if (part.quick === "count" && isCount(item) && item !== 0) {
            writeVarint(out, part.tag);
            writeVarint(out, item);
          } else part.write(out, item, inner);
        }
      } catch (error) {
        throw atMember(error, parts[index].member);
      }
    },
  };
}
