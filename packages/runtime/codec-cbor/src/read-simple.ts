import {
  formatNumber,
  fromEpochSeconds,
  numberCheck,
  numberParser,
  parseBigDecimal,
  parseBigInteger,
  parseTimestamp,
  SerdeError,
} from "@swage/codec";
import type { NumberKind, SimpleKind } from "@swage/schema";
import { formatDecimal, fromBignum } from "./big-numbers";
import {
  ARRAY,
  FALSE,
  isFloat,
  isInteger,
  MAJOR_BITS,
  TAG_BIGNUM,
  TAG_DATE_TIME,
  TAG_DECIMAL,
  TAG_EPOCH_SECONDS,
  TAG_NEGATIVE_BIGNUM,
  TEXT,
  TRUE,
} from "./format";
import type { Planner, Reader } from "./planner";
import { readDocument } from "./read-document";
import type { CborScanner } from "./scanner";

type Settings = Pick<Planner, "limits" | "strict">;

const wrongTag = (expected: string): SerdeError => new SerdeError(`expected ${expected}, got a value with another tag`);

/** An integer or a bignum, whose tag has been read. */
function readInteger(cbor: CborScanner, tag: number | undefined): number | bigint {
  if (tag === TAG_BIGNUM || tag === TAG_NEGATIVE_BIGNUM)
    return fromBignum(cbor.bytes(), tag !== TAG_BIGNUM, cbor.limits);
  if (tag !== undefined) throw wrongTag("a number");
  if (!isInteger(cbor.peek())) throw cbor.mismatch("a number");
  return cbor.integer();
}

/** A number in any of CBOR's forms, as decimal text. */
function readNumberText(cbor: CborScanner): string {
  if (isFloat(cbor.peek())) return formatNumber(cbor.float());
  const tag = cbor.tags();
  if (tag !== TAG_DECIMAL) return `${readInteger(cbor, tag)}`;
  const parts: (number | bigint)[] = [];
  for (let left = cbor.open(ARRAY); parts.length < 3 && cbor.hasNext(left); left--) {
    parts.push(readInteger(cbor, cbor.tags()));
  }
  if (parts.length !== 2) throw new SerdeError("expected a decimal fraction to hold an exponent and a mantissa");
  return formatDecimal(parts[1], parts[0]);
}

/** Like `readNumberText`, for a whole number. A large float's shortest text is not its exact value. */
function readWholeText(cbor: CborScanner): string {
  if (!isFloat(cbor.peek())) return readNumberText(cbor);
  const float = cbor.float();
  if (!Number.isInteger(float)) throw new SerdeError("expected an integer, got a number that is not one");
  return `${BigInt(float)}`;
}

function numberReader(kind: NumberKind, { limits, strict }: Settings): Reader {
  const parse = numberParser(kind, limits);
  const takesFractions = kind === "float" || kind === "double" || kind === "number";
  const read: Reader = (cbor) => {
    const initial = cbor.peek();
    if (isInteger(initial)) {
      const integer = cbor.integer();
      return typeof integer === "number" ? integer : parse(`${integer}`);
    }
    if (!takesFractions) return parse(readWholeText(cbor));
    return isFloat(initial) ? cbor.float() : parse(readNumberText(cbor));
  };
  if (!strict || takesFractions) return read;
  const check = numberCheck(kind);
  return (cbor, depth) => check(read(cbor, depth));
}

function readBoolean(cbor: CborScanner): boolean {
  const initial = cbor.peek();
  if (initial !== TRUE && initial !== FALSE) throw cbor.mismatch("a boolean");
  cbor.argument();
  return initial === TRUE;
}

/** Takes text or a number, with its tag or without. */
function readTimestamp(cbor: CborScanner): Date {
  const tag = cbor.tags();
  if (tag !== undefined && tag !== TAG_EPOCH_SECONDS && tag !== TAG_DATE_TIME) throw wrongTag("a timestamp");
  const initial = cbor.peek();
  if (isInteger(initial)) return fromEpochSeconds(Number(cbor.integer()));
  if (isFloat(initial)) return fromEpochSeconds(cbor.float());
  if ((initial & MAJOR_BITS) === TEXT) return parseTimestamp(cbor.text());
  throw cbor.mismatch("a timestamp");
}

const readText: Reader = (cbor) => cbor.text();
const readBytes: Reader = (cbor) => cbor.bytes();

export function simpleReader(kind: SimpleKind, planner: Settings): Reader {
  switch (kind) {
    case "string":
    case "enum":
      return readText;
    case "boolean":
      return readBoolean;
    case "blob":
      return readBytes;
    case "timestamp":
      return readTimestamp;
    case "document":
      return readDocument;
    case "bigInteger":
      return (cbor) => parseBigInteger(readWholeText(cbor), planner.limits);
    case "bigDecimal":
      return (cbor) => parseBigDecimal(readNumberText(cbor), planner.limits);
    default:
      return numberReader(kind, planner);
  }
}
