import { type ByteWriter, numberCheck, SerdeError } from "@swage/codec";
import type { NumberKind } from "@swage/schema";
import type { IntegerScalar } from "../layout/forms";
import type { Type } from "../plan";
import type { Scanner } from "../scanner";
import { FIXED32, FIXED64, VARINT } from "../wire";
import { writeFixed32, writeVarint, writeVarint64 } from "../write-items";

type Integer = number | bigint;
type Coding = readonly [
  wire: number,
  read: (input: Scanner) => Integer,
  write: (out: ByteWriter, value: Integer) => void,
];

const HALF = 2 ** 32;

const outOfRange = (type: string): SerdeError => new SerdeError(`the number is out of range for the type ${type}`);
const lowOf = (value: Integer): number => (typeof value === "number" ? value | 0 : Number(BigInt.asIntN(32, value)));
const highOf = (value: Integer): number =>
  typeof value === "number" ? Math.floor(value / HALF) | 0 : lowOf(value >> 32n);

/** A `number` while that is exact. `high` has the sign, if the type has one. */
function join(low: number, high: number): Integer {
  if (high === low >> 31) return low;
  const value = high * HALF + (low >>> 0);
  return Number.isSafeInteger(value) ? value : (BigInt(high) << 32n) + BigInt(low >>> 0);
}

/** Other readers drop the bits past 32, which would change the number. */
function read32(input: Scanner, type: IntegerScalar): number {
  const low = input.varint();
  if (input.high !== 0 && !(type === "int32" && input.high === -1 && low < 0)) throw outOfRange(type);
  return low;
}

function readSint32(input: Scanner): number {
  const bits = read32(input, "sint32");
  return (bits >>> 1) ^ -(bits & 1);
}

function readSint64(input: Scanner): Integer {
  const low = input.varint();
  const sign = -(low & 1);
  return join(((low >>> 1) | (input.high << 31)) ^ sign, (input.high >>> 1) ^ sign);
}

function writeSint(out: ByteWriter, value: Integer): void {
  const low = lowOf(value);
  const high = highOf(value);
  writeVarint64(out, (low << 1) ^ (high >> 31), ((high << 1) | (low >>> 31)) ^ (high >> 31));
}

function writeInt(out: ByteWriter, value: Integer): void {
  if (typeof value === "number" && value >>> 0 === value) writeVarint(out, value);
  else writeVarint64(out, lowOf(value), highOf(value));
}

function writeFixed64(out: ByteWriter, value: Integer): void {
  writeFixed32(out, lowOf(value));
  writeFixed32(out, highOf(value));
}

const writeFixed = writeFixed32 as Coding[2];

const CODINGS: Record<IntegerScalar, Coding> = {
  int32: [VARINT, (input) => read32(input, "int32"), writeInt],
  uint32: [VARINT, (input) => read32(input, "uint32") >>> 0, writeInt],
  sint32: [VARINT, readSint32, writeSint],
  fixed32: [FIXED32, (input) => input.fixed32() >>> 0, writeFixed],
  sfixed32: [FIXED32, (input) => input.fixed32(), writeFixed],
  int64: [VARINT, (input) => join(input.varint(), input.high), writeInt],
  uint64: [VARINT, (input) => join(input.varint(), input.high >>> 0), writeInt],
  sint64: [VARINT, readSint64, writeSint],
  fixed64: [FIXED64, (input) => join(input.fixed32(), input.fixed32() >>> 0), writeFixed64],
  sfixed64: [FIXED64, (input) => join(input.fixed32(), input.fixed32()), writeFixed64],
};

/** An integer or long that the model declares unsigned has the range of its protobuf type. */
function checkOf(scalar: IntegerScalar, kind: NumberKind): (value: unknown) => Integer {
  if (!/^(uint|fixed)/.test(scalar)) return numberCheck(kind);
  const check = numberCheck(kind === "byte" || kind === "short" ? kind : "long");
  const bound = scalar.endsWith("32") ? HALF : HALF * HALF;
  return (value) => {
    const integer = typeof value === "bigint" && value >= 2n ** 63n ? value : check(value);
    if (integer < 0 || integer >= bound) throw outOfRange(scalar);
    return integer;
  };
}

/** A byte or short that is too wide for its shape is read as it is, unless `strict`. */
export function integerType(scalar: IntegerScalar, kind: NumberKind, strict: boolean): Type {
  const [wire, read, write] = CODINGS[scalar];
  const check = checkOf(scalar, kind);
  const isNarrow = kind === "byte" || kind === "short";
  return {
    wire,
    read: strict && isNarrow ? (input) => check(read(input)) : read,
    finish: undefined,
    zero: () => 0,
    write: (out, value) => write(out, check(value)),
    quick: write === writeInt && !isNarrow ? "count" : undefined,
  };
}
