import { SerdeError } from "./errors";

export const DAY = 86_400_000;
export const MONTHS: readonly string[] = [
  "Jan",
  "Feb",
  "Mar",
  "Apr",
  "May",
  "Jun",
  "Jul",
  "Aug",
  "Sep",
  "Oct",
  "Nov",
  "Dec",
];

/** Days since 1970 in the Gregorian calendar. Counting from March puts the leap day at the end of the year. */
function dayNumber(year: number, month: number, day: number): number {
  // One more cycle of 400 years keeps the count positive, for integer division.
  const years = year + (month > 2 ? 400 : 399);
  const centuries = (years / 100) | 0;
  const leapDays = (years >> 2) - centuries + (centuries >> 2);
  return years * 365 + leapDays + (((153 * ((month + 9) % 12) + 2) / 5) | 0) + day - 865_566;
}

/** `Date.UTC`, but quicker, right for the years 0 to 99, and refusing a day or time that does not exist. */
export function toMillis(
  year: number,
  month: number,
  day: number,
  hour: number,
  minute: number,
  second: number,
): number {
  const days = dayNumber(year, month, day);
  const inMonth = day >= 1 && (day <= 28 || days < dayNumber(year, month + 1, 1));
  if (!(month >= 1 && month <= 12 && inMonth && hour <= 23 && minute <= 59 && second <= 60)) {
    throw new SerdeError("the timestamp is not a real date and time");
  }
  return days * DAY + ((hour * 60 + minute) * 60 + second) * 1000;
}
