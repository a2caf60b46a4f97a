import {
  atMember,
  descend,
  expectFields,
  type Fields,
  lazy,
  noVariant,
  SerdeError,
  setField,
  unknownVariant,
  variantOf,
} from "@swage/codec";
import type { Member, Schema } from "@swage/schema";
import { expectValue } from "./fields";
import { type Numbered, placesOf } from "./layout/numbering";
import { mergerOf, valueIn } from "./message";
import type { Field, Finisher, Message, Planner, Reader, Slots, Type } from "./plan";
import type { Scanner } from "./scanner";
import { tagOf } from "./wire";
import { writeVarint } from "./write-items";

interface Variant {
  readonly member: Member;
  readonly tag: number;
  readonly type: Type;
}

/** The draft of a oneof. */
interface Choice {
  readonly variant: Variant;
  readonly draft: unknown;
}

/** The last variant to come counts, and is merged only with itself. */
function variantReader(variant: Variant, { limits }: Planner): Reader {
  return (input, held, depth): Choice => {
    const earlier = (held as Choice | undefined)?.variant === variant ? (held as Choice).draft : undefined;
    const inner = descend(depth, limits);
    try {
      return { variant, draft: variant.type.read(input, earlier, inner) };
    } catch (error) {
      throw atMember(error, variant.member);
    }
  };
}

function finishChoice({ variant, draft }: Choice): Fields {
  const union: Fields = {};
  try {
    setField(union, variant.member.name, expectValue(valueIn(variant.type, draft)));
  } catch (error) {
    throw atMember(error, variant.member);
  }
  return union;
}

/** A union's members as fields of the message that holds them. A variant is written even if it is a zero. */
export function oneofField(fields: readonly Numbered[], planner: Planner): Field {
  const variants = new Map(
    fields.map(({ member, number }): [string, Variant] => {
      const type = planner.type(member);
      return [member.name, { member, type, tag: tagOf(number, type.wire) }];
    }),
  );
  return {
    readers: [...variants.values()].map((variant) => [variant.tag, variantReader(variant, planner)]),
    finish: finishChoice as Finisher,
    zero: undefined,
    write(out, value, depth) {
      const union = expectFields(value);
      const inner = descend(depth, planner.limits);
      const name = variantOf(union);
      const variant = variants.get(name);
      if (variant === undefined) {
        unknownVariant(union, name);
        throw new SerdeError("protobuf cannot carry a union member that the model does not have");
      }
      writeVarint(out, variant.tag);
      try {
        variant.type.write(out, union[name], inner);
      } catch (error) {
        throw atMember(error, variant.member);
      }
    },
  };
}

/** A variant that is newer than the model has only its number for a name, and its bytes after the tag for a value. */
function keepUnknown(input: Scanner, tag: number, slots: Slots, depth: number): void {
  const start = input.position;
  input.skip(tag, depth);
  slots[1] = [`${tag >>> 3}`, input.copyFrom(start)];
}

/** A union that is not inlined is a message with one oneof. A known variant wins over an unknown one. */
export function unionMessage(schema: Schema, planner: Planner): Message {
  const plan = lazy(() => {
    const field = oneofField(
      placesOf(schema).flatMap(({ fields }) => fields),
      planner,
    );
    return { field, merge: mergerOf([field], { unknown: keepUnknown }) };
  });
  return {
    merge: (input, end, held, depth) => plan().merge(input, end, held, depth),
    finish(slots) {
      if (slots[0] !== undefined) return valueIn(plan().field, slots[0]);
      if (slots[1] !== undefined) return { $unknown: slots[1] };
      if (!schema.traits.mayBeEmpty) throw noVariant();
      return {};
    },
    write: (out, value, depth) => plan().field.write(out, value, depth),
  };
}
