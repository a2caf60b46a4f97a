import { at, isFields, lazy, mismatch, SerdeError } from "@swage/codec";
import { listField, mapField } from "../fields";
import { embedded, mergerOf, wrapper } from "../message";
import { type Choice, chosenValue, variantAt, variantReaders, writeVariant } from "../oneof";
import type { Message, Planner, Type } from "../plan";
import { VARINT } from "../wire";
import { scalarType, textType } from "./scalars";

const nullType: Type = {
  wire: VARINT,
  read(input) {
    input.varint();
    return null;
  },
  finish: undefined,
  zero: () => null,
  write: (out) => out.byte(0),
};

function exactDouble(value: bigint): number {
  const double = Number(value);
  if (Number.isFinite(double) && BigInt(double) === value) return double;
  throw new SerdeError("a document's numbers are doubles in protobuf, and a double would change this one");
}

/** A document is a google.protobuf.Value. One with no variant reads as null. */
export function documentMessage(planner: Planner): Message {
  const plan = lazy(() => {
    const element = embedded(message);
    const variants = {
      null: variantAt(1, nullType),
      number: variantAt(2, scalarType("double", "double", planner)),
      string: variantAt(3, textType),
      boolean: variantAt(4, scalarType("bool", "boolean", planner)),
      map: variantAt(5, embedded(wrapper(mapField(1, element, planner.limits, at)))),
      list: variantAt(6, embedded(wrapper(listField(1, element, planner.limits)))),
    };
    return { variants, merge: mergerOf([{ readers: variantReaders(Object.values(variants), (depth) => depth) }]) };
  });
  const message: Message = {
    merge: (input, end, held, depth) => plan().merge(input, end, held, depth),
    finish: (slots) => (slots[0] === undefined ? null : chosenValue(slots[0] as Choice)),
    write(out, value, depth) {
      const { variants } = plan();
      const type = typeof value;
      if (type === "string" || type === "number" || type === "boolean") writeVariant(out, variants[type], value, depth);
      else if (type === "bigint") writeVariant(out, variants.number, exactDouble(value as bigint), depth);
      else if (value === null) writeVariant(out, variants.null, value, depth);
      else if (Array.isArray(value)) writeVariant(out, variants.list, value, depth);
      else if (isFields(value)) writeVariant(out, variants.map, value, depth);
      else throw mismatch("a document value", value);
    },
  };
  return message;
}
