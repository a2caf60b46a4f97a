import {
  expectBigDecimal,
  expectBigInteger,
  expectBoolean,
  expectBytes,
  expectDate,
  expectString,
  formatTimestamp,
  type Limits,
  numberCheck,
  parseBigDecimal,
  parseBigInteger,
  parseTimestamp,
} from "@swage/codec";
import type { NumberKind, SimpleKind } from "@swage/schema";
import type { Scalar } from "../layout/forms";
import type { Planner, Type } from "../plan";
import { DELIMITED, FIXED32, FIXED64, scratch, VARINT } from "../wire";
import { writeFixed32, writeString, writeVarint } from "../write-items";
import { integerType } from "./integers";

export const textType: Type = {
  wire: DELIMITED,
  read: (input) => input.string(),
  finish: undefined,
  zero: () => "",
  write: (out, value) => writeString(out, expectString(value)),
  quick: "text",
};

const boolType: Type = {
  wire: VARINT,
  read: (input) => (input.varint() | input.high) !== 0,
  finish: undefined,
  zero: () => false,
  write: (out, value) => out.byte(expectBoolean(value) ? 1 : 0),
};

const bytesType: Type = {
  wire: DELIMITED,
  read: (input) => input.bytes(),
  finish: undefined,
  zero: () => new Uint8Array(),
  write(out, value) {
    const bytes = expectBytes(value);
    writeVarint(out, bytes.length);
    out.raw(bytes);
  },
};

const checkFloat = /* @__PURE__ */ numberCheck("float");
const checkDouble = /* @__PURE__ */ numberCheck("double");

const floatType: Type = {
  wire: FIXED32,
  read(input) {
    scratch.setInt32(0, input.fixed32(), true);
    return scratch.getFloat32(0, true);
  },
  finish: undefined,
  zero: () => 0,
  write(out, value) {
    scratch.setFloat32(0, checkFloat(value) as number, true);
    writeFixed32(out, scratch.getInt32(0, true));
  },
};

export const doubleType: Type = {
  wire: FIXED64,
  read(input) {
    scratch.setInt32(0, input.fixed32(), true);
    scratch.setInt32(4, input.fixed32(), true);
    return scratch.getFloat64(0, true);
  },
  finish: undefined,
  zero: () => 0,
  write(out, value) {
    scratch.setFloat64(0, checkDouble(value) as number, true);
    writeFixed32(out, scratch.getInt32(0, true));
    writeFixed32(out, scratch.getInt32(4, true));
  },
};

/** A value that is spelt out in a string. The empty string reads as `zero`. */
function spelt(zero: unknown, parse: (text: string) => unknown, format: (value: unknown) => string): Type {
  return {
    wire: DELIMITED,
    read(input) {
      const text = input.string();
      return text === "" ? zero : parse(text);
    },
    finish: undefined,
    zero: () => zero,
    write: (out, value) => writeString(out, format(value)),
  };
}

function stringType(kind: SimpleKind, limits: Limits): Type {
  switch (kind) {
    case "bigInteger":
      return spelt(
        0n,
        (text) => parseBigInteger(text, limits),
        (value) => `${expectBigInteger(value, limits)}`,
      );
    case "bigDecimal":
      return spelt(
        "0",
        (text) => parseBigDecimal(text, limits),
        (value) => expectBigDecimal(value, limits),
      );
    case "timestamp":
      return spelt(undefined, parseTimestamp, (value) => formatTimestamp(expectDate(value), "date-time"));
    default:
      return textType;
  }
}

/** A protobuf scalar that holds a shape of this kind. */
export function scalarType(scalar: Scalar, kind: SimpleKind, { limits, strict }: Planner): Type {
  switch (scalar) {
    case "string":
      return stringType(kind, limits);
    case "bool":
      return boolType;
    case "bytes":
      return bytesType;
    case "float":
      return floatType;
    case "double":
      return doubleType;
    default:
      return integerType(scalar, kind as NumberKind, strict);
  }
}
