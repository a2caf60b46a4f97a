import { SerdeError } from "@swage/codec";

const ITEM = /[ \t]*(?:"((?:[^"\\]|\\.)*)"[ \t]*(,|$)|([^,]*[^, \t]|)[ \t]*(,|$))/y;

/** Quotes a list's string where splitting would otherwise change it. */
export function quoteItem(text: string): string {
  return /[",]|^[ \t]|[ \t]$|^$/.test(text) ? `"${text.replace(/["\\]/g, "\\$&")}"` : text;
}

/** Splits at the commas outside quotes. As RFC 9110 says, an empty item counts only when quoted. */
export function splitItems(header: string): string[] {
  const items: string[] = [];
  ITEM.lastIndex = 0;
  for (let more = true; more; ) {
    const [, quoted, afterQuoted, bare, afterBare] = ITEM.exec(header) as RegExpExecArray;
    if (quoted !== undefined) items.push(quoted.replace(/\\(.)/g, "$1"));
    else if (bare.startsWith('"') && !bare.includes('"', 1))
      throw new SerdeError("a quoted item of the header is not closed");
    else if (bare !== "") items.push(bare);
    more = (afterQuoted ?? afterBare) === ",";
  }
  return items;
}

/** Splits a list of timestamps, joining an HTTP date that its own comma has cut after the weekday. */
export function splitTimestamps(header: string): string[] {
  const items: string[] = [];
  let weekday = "";
  for (const item of splitItems(header)) {
    const isWeekday = weekday === "" && /^[A-Za-z]+$/.test(item);
    if (!isWeekday) items.push(weekday + item);
    weekday = isWeekday ? `${item}, ` : "";
  }
  return weekday ? [...items, weekday] : items;
}
