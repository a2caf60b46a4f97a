import {
  expectBoolean,
  expectBytes,
  expectDate,
  expectString,
  integerOfKind,
  numberCheck,
  SerdeError,
} from "@swage/codec";
import type { MessageHeader } from "@swage/event-stream";
import type { Member } from "@swage/schema";

const INTEGER_TYPES = ["byte", "short", "integer", "long"];

/** Plans a member with the eventHeader trait. */
export function headerWriter({ target: { kind } }: Member): (value: unknown) => MessageHeader {
  switch (kind) {
    case "boolean":
      return (value) => ({ type: "boolean", value: expectBoolean(value) });
    case "string":
    case "enum":
      return (value) => ({ type: "string", value: expectString(value) });
    case "blob":
      return (value) => ({ type: "binary", value: expectBytes(value) });
    case "timestamp":
      return (value) => ({ type: "timestamp", value: expectDate(value) });
    case "byte":
    case "short":
    case "integer":
    case "intEnum": {
      const check = numberCheck(kind);
      return (value) => ({ type: kind === "intEnum" ? "integer" : kind, value: check(value) as number });
    }
    case "long":
    case "number": {
      const check = numberCheck("long");
      return (value) => {
        const integer = check(value);
        const isNarrow = kind === "number" && typeof integer === "number" && (integer | 0) === integer;
        return isNarrow ? { type: "integer", value: integer } : { type: "long", value: BigInt(integer) };
      };
    }
    default:
      throw new TypeError(`An event header cannot be a ${kind}`);
  }
}

/** The reverse of `headerWriter`. An integer of any width is read as any integer shape. */
export function headerReader({ target: { kind } }: Member): (header: MessageHeader) => unknown {
  const expected = kind === "blob" ? "binary" : kind === "enum" ? "string" : kind;
  const isInteger = kind === "intEnum" || kind === "number" || INTEGER_TYPES.includes(kind);
  return ({ type, value }) => {
    if (isInteger && INTEGER_TYPES.includes(type))
      return integerOfKind(kind as "long", BigInt(value as number | bigint));
    if (type === expected || (type === "uuid" && expected === "string")) return value;
    throw new SerdeError(`expected a header of type ${expected}, got one of type ${type}`);
  };
}
