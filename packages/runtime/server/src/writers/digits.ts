// Numbers and times straight into bytes. Making their text first takes several times as long.
const ZERO = 0x30;
const DAY = 86_400_000;
const LAST_MILLIS = 253_402_300_799_999;

/** The most bytes that any of these functions writes. Each returns the new end, or -1 for a value that it leaves to others. */
export const MAX_DIGITS = 26;

function putPair(bytes: Uint8Array, at: number, value: number): void {
  const tens = (value / 10) | 0;
  bytes[at] = ZERO + tens;
  bytes[at + 1] = ZERO + value - tens * 10;
}

function putWhole(bytes: Uint8Array, start: number, whole: number): number {
  let end = start + 1;
  for (let rest = whole; rest >= 10; rest = (rest / 10) | 0) end++;
  for (let at = end - 1, rest = whole; at >= start; at--, rest = (rest / 10) | 0) bytes[at] = ZERO + (rest % 10);
  return end;
}

function putThousandths(bytes: Uint8Array, at: number, thousandths: number): number {
  bytes[at] = 0x2e;
  bytes[at + 1] = ZERO + ((thousandths / 100) | 0);
  putPair(bytes, at + 2, thousandths % 100);
  return at + 4;
}

/** A positive number with up to three decimals. So few digits are always its shortest spelling. */
export function putNumber(bytes: Uint8Array, start: number, value: number): number {
  const scaled = Math.round(value * 1000);
  if (!(value > 0 && value < 2 ** 31 && scaled / 1000 === value)) return -1;
  const whole = value | 0;
  const thousandths = (scaled - whole * 1000) | 0;
  const end = putWhole(bytes, start, whole);
  if (thousandths === 0) return end;
  return putThousandths(bytes, end, thousandths) - (thousandths % 100 === 0 ? 2 : thousandths % 10 === 0 ? 1 : 0);
}

/** A time from 1970 to 9999 as a quoted date-time. Years are counted from March, which puts the leap day last. */
export function putDateTime(bytes: Uint8Array, at: number, millis: number): number {
  if (!(millis >= 0 && millis <= LAST_MILLIS)) return -1;
  const days = Math.floor(millis / DAY) | 0;
  const sinceMidnight = (millis - days * DAY) | 0;
  const sinceYearZero = days + 719_468;
  const centuries = ((4 * sinceYearZero + 3) / 146_097) | 0;
  const inCentury = sinceYearZero - (((146_097 * centuries) / 4) | 0);
  const years = ((4 * inCentury + 3) / 1461) | 0;
  const inYear = inCentury - (((1461 * years) / 4) | 0);
  const months = ((5 * inYear + 2) / 153) | 0;
  const year = centuries * 100 + years + (months < 10 ? 0 : 1);
  const seconds = (sinceMidnight / 1000) | 0;
  bytes[at] = 0x22;
  putPair(bytes, at + 1, (year / 100) | 0);
  putPair(bytes, at + 3, year % 100);
  bytes[at + 5] = bytes[at + 8] = 0x2d;
  putPair(bytes, at + 6, months < 10 ? months + 3 : months - 9);
  putPair(bytes, at + 9, inYear - (((153 * months + 2) / 5) | 0) + 1);
  bytes[at + 11] = 0x54;
  putPair(bytes, at + 12, (seconds / 3600) | 0);
  bytes[at + 14] = bytes[at + 17] = 0x3a;
  putPair(bytes, at + 15, ((seconds / 60) | 0) % 60);
  putPair(bytes, at + 18, seconds % 60);
  const end = sinceMidnight % 1000 === 0 ? at + 20 : putThousandths(bytes, at + 20, sinceMidnight % 1000);
  bytes[end] = 0x5a;
  bytes[end + 1] = 0x22;
  return end + 2;
}
