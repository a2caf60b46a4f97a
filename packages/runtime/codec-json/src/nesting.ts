import { descend, type Limits } from "@swage/codec";

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const OPEN_BRACE = 0x7b;
const CLOSE_BRACE = 0x7d;
/** A shorter text cannot nest deeply enough to trouble the heap, so it is left to the readers. */
const WORTH_CHECKING = 65_536;

/** `JSON.parse` builds the whole tree before a reader sees its depth, so a long text is checked first. */
export function checkNesting(text: string, limits: Limits): void {
  if (text.length < WORTH_CHECKING) return;
  let depth = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    // A bracket differs from its brace in this one bit.
    const brace = code | 0x20;
    if (brace === OPEN_BRACE) depth = descend(depth, limits);
    else if (brace === CLOSE_BRACE) depth--;
    else if (code === QUOTE) i = endOfString(text, i);
  }
}

function endOfString(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); end >= 0; end = text.indexOf('"', end + 1)) {
    let escapes = 0;
    while (text.charCodeAt(end - escapes - 1) === BACKSLASH) escapes++;
    if (escapes % 2 === 0) return end;
  }
  return text.length;
}
