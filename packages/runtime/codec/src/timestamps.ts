import type { TimestampFormat } from "@swage/schema";
import { ON_NODE } from "#platform";
import { MONTHS, toMillis } from "./calendar";
import { mismatch, SerdeError } from "./errors";
import { formatDateTime, formatHttpDate } from "./format-date";
import { isDate } from "./values";

const DATE_TIME = /^\d{4}-\d\d-\d\d[Tt ]\d\d:\d\d:\d\d(?:\.\d+)?(?:[Zz]|[+-](?:[01]\d|2[0-3]):?[0-5]\d)$/;
const IMF_FIXDATE = /^[A-Z][a-z]{2}, \d\d [A-Z][a-z]{2} \d{4} \d\d:\d\d:\d\d GMT$/;
/** IMF-fixdate loosely, and the obsolete RFC 850 form. */
const HTTP_DATE =
  /^[A-Z][a-z]+, (\d\d?)[ -]([A-Z][a-z]{2})[ -](\d{4}|\d\d) (\d\d?):(\d\d):(\d\d)(\.\d+)? (?:GMT|UTC|\+0000)$/;
const ASCTIME = /^([A-Z][a-z]{2}) ([A-Z][a-z]{2}) {1,2}(\d\d?) (\d\d:\d\d:\d\d) (\d{4})$/;
const EPOCH_SECONDS = /^(-?)(\d+)(?:\.(\d+))?(?:[eE]([+-]?\d+))?$/;

export function expectDate(value: unknown): Date {
  if (!isDate(value)) throw mismatch("a Date", value);
  if (Number.isNaN(value.getTime())) throw new SerdeError("the Date is invalid");
  return value;
}

function fromMillis(millis: number): Date {
  if (!(Math.abs(millis) <= 8.64e15)) throw new SerdeError("the timestamp is out of the range of a Date");
  return new Date(millis);
}

/**
 * Cuts the number's decimal digits at the millisecond: 1.001 is 1,001 ms, although its double is a little less.
 * A time before 1970 also moves back, so that every format gives the same instant.
 */
export function fromEpochSeconds(seconds: number): Date {
  const nearest = Math.round(seconds * 1000);
  return fromMillis(nearest / 1000 > seconds ? nearest - 1 : nearest);
}

/** Goes by the digits, since the double nearest to a long run of nines is the next second. */
function parseEpochSeconds([, sign, whole, fraction = "", exponent = "0"]: RegExpExecArray): Date {
  const digits = whole + fraction;
  const point = Math.max(0, whole.length + +exponent + 3);
  const millis = +`0${digits.slice(0, point)}e${Math.max(0, point - digits.length)}`;
  return fromMillis(sign ? -millis - +/[1-9]/.test(digits.slice(point)) : millis);
}

/** `http-date` has no fractions, so it drops milliseconds as the specification says. Date's own methods are slower, but smaller. */
export function formatTimestamp(date: Date, format: TimestampFormat): string {
  if (format === "epoch-seconds") return `${date.getTime() / 1000}`;
  const year = date.getUTCFullYear();
  if (year < 0 || year > 9999) throw new SerdeError(`a ${format} timestamp cannot carry a year outside 0 to 9999`);
  if (ON_NODE) return format === "http-date" ? formatHttpDate(date, year) : formatDateTime(date, year);
  return format === "http-date" ? date.toUTCString() : date.toISOString().replace(".000", "");
}

/** The whole milliseconds in a fraction such as ".25". */
const cutFraction = (fraction = "."): number => +`${fraction}000`.slice(1, 4);

const pairAt = (text: string, at: number): number => (text.charCodeAt(at) - 0x30) * 10 + text.charCodeAt(at + 1) - 0x30;

/** Takes the month itself, and the places of the other parts. */
function millisAt(text: string, year: number, month: number, day: number, time: number): number {
  const digits = pairAt(text, year) * 100 + pairAt(text, year + 2);
  return toMillis(digits, month, pairAt(text, day), pairAt(text, time), pairAt(text, time + 3), pairAt(text, time + 6));
}

function parseFixdate(text: string): Date {
  const month = MONTHS.indexOf(text.slice(8, 11)) + 1;
  return new Date(millisAt(text, 12, month, 5, 17));
}

/** For text that matches `DATE_TIME`. Listings hold thousands of these, so it reads the digits where they stand. */
function parseDateTime(text: string): Date {
  let millis = millisAt(text, 0, pairAt(text, 5), 8, 11);
  let zone = text.length - 1;
  // It ends in a digit, or else in Z.
  if (text.charCodeAt(zone) <= 0x39) {
    zone -= text[zone - 2] === ":" ? 5 : 4;
    millis -= (text[zone] === "-" ? -60_000 : 60_000) * (pairAt(text, zone + 1) * 60 + pairAt(text, text.length - 2));
  }
  if (ON_NODE && zone === 23) millis += pairAt(text, 20) * 10 + text.charCodeAt(22) - 0x30;
  else if (zone > 19) millis += cutFraction(text.slice(19, zone));
  return new Date(millis);
}

/** RFC 9110: a two-digit year is never more than 50 years ahead. */
function fullYear(digits: string): number {
  if (digits.length === 4) return +digits;
  const latest = new Date().getUTCFullYear() + 50;
  return latest - ((latest - +digits) % 100);
}

/** Reads any of the three formats, since none can be taken for another. A time with no zone is refused. */
export function parseTimestamp(text: string): Date {
  if (DATE_TIME.test(text)) return parseDateTime(text);
  if (ON_NODE && IMF_FIXDATE.test(text)) return parseFixdate(text);
  const http = HTTP_DATE.exec(text) ?? HTTP_DATE.exec(text.replace(ASCTIME, "$1, $3 $2 $5 $4 GMT"));
  if (http) {
    const [, day, month, year, hour, minute, second, fraction] = http;
    const whole = toMillis(fullYear(year), MONTHS.indexOf(month) + 1, +day, +hour, +minute, +second);
    return new Date(whole + cutFraction(fraction));
  }
  const epoch = EPOCH_SECONDS.exec(text);
  if (epoch) return parseEpochSeconds(epoch);
  throw new SerdeError(
    DATE_TIME.test(`${text}Z`)
      ? "the timestamp has no time zone"
      : "expected a timestamp: RFC 3339, an HTTP date or epoch seconds",
  );
}
