import {
  at,
  descend,
  expectBigDecimal,
  expectBigInteger,
  expectBoolean,
  expectBytes,
  expectDate,
  expectString,
  isBytes,
  isDate,
  isFields,
  type Limits,
  mismatch,
  numberCheck,
  SerdeError,
  splitDecimal,
  type Writer,
} from "@swage/codec";
import type { SimpleKind } from "@swage/schema";
import { ARRAY, FALSE, MAP, NULL, TAG, TAG_DECIMAL, TRUE } from "./format";
import {
  writeBignum,
  writeByteString,
  writeFloat,
  writeHead,
  writeInteger,
  writeNumber,
  writeText,
  writeTimestamp,
} from "./write-items";

/** Also takes bytes and dates, which `readDocument` can give. */
export function documentWriter(limits: Limits): Writer {
  const write: Writer = (out, value, depth) => {
    if (typeof value === "string") return writeText(out, value);
    if (typeof value === "number") return writeNumber(out, value);
    if (typeof value === "bigint") return writeInteger(out, expectBigInteger(value, limits));
    if (typeof value === "boolean") return out.byte(value ? TRUE : FALSE);
    if (value === null) return out.byte(NULL);
    const isList = Array.isArray(value);
    if (!isList && !isFields(value)) {
      if (isBytes(value)) return writeByteString(out, value);
      if (isDate(value)) return writeTimestamp(out, expectDate(value));
      throw mismatch("a document value", value);
    }
    const inner = descend(depth, limits);
    const entries = isList ? [...value.entries()] : Object.entries(value).filter(([, item]) => item !== undefined);
    writeHead(out, isList ? ARRAY : MAP, entries.length);
    for (const [step, item] of entries) {
      try {
        if (typeof step === "string") writeText(out, step);
        write(out, item, inner);
      } catch (error) {
        throw at(error, step);
      }
    }
  };
  return write;
}

function decimalWriter(limits: Limits): Writer {
  return (out, value) => {
    const { mantissa, exponent } = splitDecimal(expectBigDecimal(value, limits), limits);
    if (!(Math.abs(exponent) < 2 ** 52)) throw new SerdeError("the exponent of the decimal is out of range");
    writeHead(out, TAG, TAG_DECIMAL);
    writeHead(out, ARRAY, 2);
    writeInteger(out, exponent);
    writeInteger(out, mantissa);
  };
}

const writeString: Writer = (out, value) => writeText(out, expectString(value));

export function simpleWriter(kind: SimpleKind, limits: Limits): Writer {
  switch (kind) {
    case "string":
    case "enum":
      return writeString;
    case "boolean":
      return (out, value) => out.byte(expectBoolean(value) ? TRUE : FALSE);
    case "blob":
      return (out, value) => writeByteString(out, expectBytes(value));
    case "timestamp":
      return (out, value) => writeTimestamp(out, expectDate(value));
    case "document":
      return documentWriter(limits);
    case "bigInteger":
      return (out, value) => writeBignum(out, expectBigInteger(value, limits));
    case "bigDecimal":
      return decimalWriter(limits);
    case "float":
    case "double": {
      const check = numberCheck(kind);
      return (out, value) => writeFloat(out, check(value) as number);
    }
    default: {
      const check = numberCheck(kind);
      return (out, value) => writeNumber(out, check(value));
    }
  }
}
