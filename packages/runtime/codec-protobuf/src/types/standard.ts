import {
  expectBigDecimal,
  expectDate,
  expectString,
  formatTimestamp,
  type Limits,
  parseBigInteger,
  parseTimestamp,
  SerdeError,
  splitDecimal,
} from "@swage/codec";
import { singleField } from "../fields";
import { type Scalar, STANDARD_MESSAGES, type StandardMessage } from "../layout/forms";
import { mergerOf } from "../message";
import type { Message, Planner } from "../plan";
import { scalarType } from "./scalars";

type Integer = number | bigint;

/** Between a value and the fields of its message. An absent field is undefined. */
interface Conversion {
  split(value: unknown, limits: Limits): unknown[];
  join(fields: (Integer | undefined)[]): unknown;
}

const DAY = 86_400_000;
const NANOS = 1_000_000_000;

const pad = (value: Integer, width = 2): string => `${value}`.padStart(width, "0");
const fractionOf = (nanos: Integer): string => `.${pad(nanos, 9)}`.replace(/\.?0*$/, "");

function within(value: Integer, min: number, max: number, what: string): number {
  if (value < min || value > max) throw new SerdeError(`the ${what} is out of range`);
  return Number(value);
}

function match(value: unknown, pattern: RegExp, expected: string): string[] {
  const parts = pattern.exec(expectString(value));
  if (!parts) throw new SerdeError(`expected ${expected}`);
  return parts;
}

const dateAt = (millis: Integer): Date => new Date(within(millis, -8.64e15, 8.64e15, "timestamp"));

function splitInstant(value: unknown): unknown[] {
  const millis = expectDate(value).getTime();
  const seconds = Math.floor(millis / 1000);
  return [seconds, (millis - seconds * 1000) * 1_000_000];
}

function joinInstant(fields: (Integer | undefined)[]): Date {
  const nanos = within(fields[1] ?? 0, 0, NANOS - 1, "fraction of a second");
  return dateAt(Number(fields[0] ?? 0) * 1000 + Math.floor(nanos / 1_000_000));
}

/** Refuses a day that its month never has. */
function monthDay(month: Integer, day: Integer): number[] {
  const last = new Date(Date.UTC(2000, within(month, 1, 12, "month"), 0)).getUTCDate();
  return [Number(month), within(day, 1, last, "day")];
}

function splitDuration(value: unknown, limits: Limits): unknown[] {
  const { mantissa, exponent } = splitDecimal(expectBigDecimal(value, limits), limits);
  const digits = `${mantissa}`;
  if (mantissa !== 0n && /[1-9]/.test(exponent < -9 ? digits.slice(exponent + 9) : "")) {
    throw new SerdeError("a duration cannot carry less than a nanosecond");
  }
  const nanos = mantissa === 0n ? 0n : parseBigInteger(`${digits}e${exponent + 9}`, limits);
  return [nanos / BigInt(NANOS), nanos % BigInt(NANOS)];
}

const CONVERSIONS: Record<StandardMessage, Conversion> = {
  Timestamp: { split: splitInstant, join: joinInstant },
  // A Date has no offset, so the instant is written in UTC and the offset is not read.
  CompactOffsetDateTime: { split: (value) => [...splitInstant(value), "+00:00"], join: joinInstant },
  EpochMillisTimestamp: { split: (value) => [expectDate(value).getTime()], join: ([millis = 0]) => dateAt(millis) },
  CompactUUID: {
    split(value) {
      const hex = match(value, /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i, "a UUID")[0].replaceAll("-", "");
      return [hex.slice(0, 16), hex.slice(16)].map((half) => BigInt.asIntN(64, BigInt(`0x${half}`)));
    },
    join: ([upper = 0, lower = 0]) =>
      [upper, lower]
        .map((half) => BigInt.asUintN(64, BigInt(half)).toString(16).padStart(16, "0"))
        .join("")
        .replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-"),
  },
  CompactLocalDate: {
    split: (value) => [+parseTimestamp(`${match(value, /^\d{4}-\d\d-\d\d$/, "YYYY-MM-DD")[0]}T00:00:00Z`) / DAY],
    join: ([day = 0]) => formatTimestamp(dateAt(Number(day) * DAY), "date-time").slice(0, 10),
  },
  CompactLocalTime: {
    split(value) {
      const pattern = /^([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d{1,9}))?)?$/;
      const [, hour, minute, second = "0", fraction = ""] = match(value, pattern, "HH:MM:SS, with up to 9 more digits");
      return [+hour * 3600 + +minute * 60 + +second, +fraction.padEnd(9, "0")];
    },
    join([seconds = 0, nanos = 0]) {
      const time = new Date(within(seconds, 0, 86_399, "time of day") * 1000).toISOString().slice(11, 19);
      return time + fractionOf(within(nanos, 0, NANOS - 1, "fraction of a second"));
    },
  },
  CompactYearMonth: {
    split: (value) =>
      match(value, /^(\d{4})-(0[1-9]|1[0-2])$/, "YYYY-MM")
        .slice(1)
        .map(Number),
    join: ([year = 0, month = 0]) => `${pad(within(year, 0, 9999, "year"), 4)}-${pad(within(month, 1, 12, "month"))}`,
  },
  CompactMonthDay: {
    split(value) {
      const [, month, day] = match(value, /^(?:--)?(\d\d)-(\d\d)$/, "MM-DD");
      return monthDay(+month, +day);
    },
    join: ([month = 0, day = 0]) =>
      monthDay(month, day)
        .map((part) => pad(part))
        .join("-"),
  },
  Duration: {
    split: splitDuration,
    // The sum is right whether the nanoseconds have the sign of the seconds, as Google's do, or none, as Java's.
    join([seconds = 0, nanos = 0]) {
      const total = BigInt(seconds) * BigInt(NANOS) + BigInt(nanos);
      const size = total < 0n ? -total : total;
      return `${total < 0n ? "-" : ""}${size / BigInt(NANOS)}${fractionOf(size % BigInt(NANOS))}`;
    },
  },
};

export function standardMessage(name: StandardMessage, planner: Planner): Message {
  const { split, join } = CONVERSIONS[name];
  const fields = Object.values(STANDARD_MESSAGES[name]).map((scalar: Scalar, index) =>
    singleField(index + 1, scalarType(scalar, scalar === "int64" ? "long" : "integer", planner)),
  );
  return {
    merge: mergerOf(fields),
    finish: join as Message["finish"],
    write(out, value, depth) {
      const values = split(value, planner.limits);
      for (let index = 0; index < fields.length; index++) fields[index].write(out, values[index], depth);
    },
  };
}
