// Date's own methods give the same text, several times more slowly.
import { DAY, MONTHS } from "./calendar";

/** From the first day of 1970. */
const WEEKDAYS = ["Thu, ", "Fri, ", "Sat, ", "Sun, ", "Mon, ", "Tue, ", "Wed, "];
const SPACE = 0x20;
const DASH = 0x2d;
const COLON = 0x3a;
const T = 0x54;

/** The character for one place of a number. */
const digit = (value: number, unit: number, base = 10): number => 0x30 + (((value / unit) | 0) % base);

const millisOfDay = (millis: number): number => (millis - Math.floor(millis / DAY) * DAY) | 0;

function formatTime(before: number, sinceMidnight: number): string {
  const seconds = (sinceMidnight / 1000) | 0;
  // biome-ignore format: a line for each part
  return String.fromCharCode(
    before, digit(seconds, 36_000), digit(seconds, 3600),
    COLON, digit(seconds, 600, 6), digit(seconds, 60),
    COLON, digit(seconds, 10, 6), digit(seconds, 1),
  );
}

/** `year` is the date's own, from 0 to 9999. */
export function formatHttpDate(date: Date, year: number): string {
  const millis = date.getTime();
  const month = MONTHS[date.getUTCMonth()];
  const day = date.getUTCDate();
  // biome-ignore format: a line for each part
  const calendar = String.fromCharCode(
    digit(day, 10), digit(day, 1),
    SPACE, month.charCodeAt(0), month.charCodeAt(1), month.charCodeAt(2),
    SPACE, digit(year, 1000), digit(year, 100), digit(year, 10), digit(year, 1),
  );
  const weekday = WEEKDAYS[((Math.floor(millis / DAY) % 7) + 7) % 7];
  return `${weekday + calendar + formatTime(SPACE, millisOfDay(millis))} GMT`;
}

/** Like `formatHttpDate`, in RFC 3339. A whole second has no fraction. */
export function formatDateTime(date: Date, year: number): string {
  const month = date.getUTCMonth() + 1;
  const day = date.getUTCDate();
  // biome-ignore format: a line for each part
  const calendar = String.fromCharCode(
    digit(year, 1000), digit(year, 100), digit(year, 10), digit(year, 1),
    DASH, digit(month, 10), digit(month, 1),
    DASH, digit(day, 10), digit(day, 1),
  );
  const sinceMidnight = millisOfDay(date.getTime());
  const fraction = sinceMidnight % 1000;
  return calendar + formatTime(T, sinceMidnight) + (fraction === 0 ? "Z" : `.${`${fraction}`.padStart(3, "0")}Z`);
}
