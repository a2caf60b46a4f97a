import { expectString, numberCheck, SerdeError } from "@swage/codec";
import type { SimpleSchema } from "@swage/schema";
import { enumNumbersOf } from "../layout/numbering";
import type { Type } from "../plan";
import { integerType } from "./integers";

/**
 * A closed enum. A number that is newer than the model reads as its digits in a string enum, and is written back as it
 * came. An intEnum whose numbers are its values keeps it too. Where they differ, its value cannot be known.
 */
export function enumType(schema: SimpleSchema): Type {
  const { kind, values = [] } = schema;
  const int32 = integerType("int32", "intEnum", false);
  const numbers = enumNumbersOf(schema);
  if (numbers.every((number, index) => number === values[index])) return int32;
  const byNumber = new Map(numbers.map((number, index) => [number, values[index]]));
  const byValue = new Map<unknown, number>(values.map((value, index) => [value, numbers[index]]));
  const check = kind === "enum" ? expectString : numberCheck("intEnum");

  function unknownValue(number: number): string | undefined {
    if (number === 0) return undefined;
    if (kind === "enum" && !byValue.has(`${number}`)) return `${number}`;
    throw new SerdeError("the enum has no member with this number");
  }

  function unknownNumber(value: unknown): number {
    const checked = check(value);
    const number = Number(checked) | 0;
    if (`${number}` === checked && number !== 0 && !byNumber.has(number)) return number;
    const known = byValue.get(checked);
    if (known === undefined) throw new SerdeError("the value is not one of the enum's, so it has no number");
    return known;
  }

  const zero = byNumber.get(0);
  return {
    wire: int32.wire,
    read(input, held, depth) {
      const number = int32.read(input, held, depth) as number;
      return byNumber.get(number) ?? unknownValue(number);
    },
    finish: undefined,
    zero: () => zero,
    write: (out, value, depth) => int32.write(out, byValue.get(value) ?? unknownNumber(value), depth),
  };
}
