import {
  atMember,
  type ByteWriter,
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
import type { Field, Message, Planner, Reader, Slots, Type } from "./plan";
import type { Scanner } from "./scanner";
import { tagOf } from "./wire";
import { writeVarint } from "./write-items";

export interface Variant {
  readonly tag: number;
  readonly type: Type;
  /** Undefined in a document, whose variants have no names. */
  readonly member: Member | undefined;
}

/** The draft of a oneof. */
export interface Choice {
  readonly variant: Variant;
  draft: unknown;
}

const located = (error: unknown, { member }: Variant): unknown => (member ? atMember(error, member) : error);

export function variantAt(number: number, type: Type, member?: Member): Variant {
  return { tag: tagOf(number, type.wire), type, member };
}

/** The last variant to come counts, and is merged only with itself. `enter` gives the depth inside the oneof. */
export function variantReaders(variants: readonly Variant[], enter: (depth: number) => number): Field["readers"] {
  return variants.map((variant) => {
    const read: Reader = (input, held, depth) => {
      const earlier = (held as Choice | undefined)?.variant === variant ? (held as Choice).draft : undefined;
      const inner = enter(depth);
      try {
        return { variant, draft: variant.type.read(input, earlier, inner) };
      } catch (error) {
        throw located(error, variant);
      }
    };
    return [variant.tag, read];
  });
}

export function chosenValue({ variant, draft }: Choice): unknown {
  try {
    return expectValue(valueIn(variant.type, draft));
  } catch (error) {
    throw located(error, variant);
  }
}

/** A variant is written even if it is a zero. */
export function writeVariant(out: ByteWriter, variant: Variant, value: unknown, depth: number): void {
  writeVarint(out, variant.tag);
  try {
    variant.type.write(out, value, depth);
  } catch (error) {
    throw located(error, variant);
  }
}

/** A union's members as fields of the message that holds them. */
export function oneofField(fields: readonly Numbered[], planner: Planner): Field {
  const variants = new Map(
    fields.map(({ member, number }) => [member.name, variantAt(number, planner.type(member), member)]),
  );
  const enter = (depth: number): number => descend(depth, planner.limits);
  return {
    readers: variantReaders([...variants.values()], enter),
    finish(draft) {
      const union: Fields = {};
      setField(union, (draft as Choice).variant.member?.name as string, chosenValue(draft as Choice));
      return union;
    },
    zero: undefined,
    write(out, value, depth) {
      const union = expectFields(value);
      const name = variantOf(union);
      const variant = variants.get(name);
      if (variant) return writeVariant(out, variant, union[name], enter(depth));
      unknownVariant(union, name);
      throw new SerdeError("protobuf cannot carry a union member that the model does not have");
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
