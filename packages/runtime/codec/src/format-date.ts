// Date's own methods give the same text, several times more slowly.
import { DAY, MONTHS } from "./calendar";

/** From the first day of the year 0. */
const WEEKDAYS = ["Sat, ", "Sun, ", "Mon, ", "Tue, ", "Wed, ", "Thu, ", "Fri, "];
const DAYS_BEFORE_1970 = 719_528;
const SPACE = 0x20;
const DASH = 0x2d;
const COLON = 0x3a;
const T = 0x54;
const GMT = [0x47, 0x4d, 0x54] as const;

// The two characters of a number below 100.
const tens = (value: number): number => 0x30 + ((value / 10) | 0);
const ones = (value: number): number => 0x30 + (value % 10);

/** `year` is the date's own, from 0 to 9999. */
export function formatHttpDate(date: Date, year: number): string {
  const millis = date.getTime();
  const days = Math.floor(millis / DAY) | 0;
  const seconds = ((millis - days * DAY) / 1000) | 0;
  const month = MONTHS[date.getUTCMonth()];
  const day = date.getUTCDate();
  const century = (year / 100) | 0;
  const hour = (seconds / 3600) | 0;
  const minute = ((seconds / 60) | 0) % 60;
  // biome-ignore format: a line for each part
  return WEEKDAYS[(days + DAYS_BEFORE_1970) % 7] + String.fromCharCode(
    tens(day), ones(day),
    SPACE, month.charCodeAt(0), month.charCodeAt(1), month.charCodeAt(2),
    SPACE, tens(century), ones(century), tens(year % 100), ones(year),
    SPACE, tens(hour), ones(hour), COLON, tens(minute), ones(minute), COLON, tens(seconds % 60), ones(seconds),
    SPACE, GMT[0], GMT[1], GMT[2],
  );
}

/** Like `formatHttpDate`, in RFC 3339. A whole second has no fraction. */
export function formatDateTime(date: Date, year: number): string {
  const millis = date.getTime();
  const sinceMidnight = (millis - Math.floor(millis / DAY) * DAY) | 0;
  const seconds = (sinceMidnight / 1000) | 0;
  const month = date.getUTCMonth() + 1;
  const day = date.getUTCDate();
  const century = (year / 100) | 0;
  const hour = (seconds / 3600) | 0;
  const minute = ((seconds / 60) | 0) % 60;
  // biome-ignore format: a line for each part
  const whole = String.fromCharCode(
    tens(century), ones(century), tens(year % 100), ones(year),
    DASH, tens(month), ones(month), DASH, tens(day), ones(day),
    T, tens(hour), ones(hour), COLON, tens(minute), ones(minute), COLON, tens(seconds % 60), ones(seconds),
  );
  const fraction = sinceMidnight % 1000;
  return whole + (fraction === 0 ? "Z" : `.${`${fraction}`.padStart(3, "0")}Z`);
}
