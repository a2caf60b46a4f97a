const WIDTH = 120;
const INDENT = 4;

/** Text, and where it may be broken into lines. */
export type Layout = string | readonly Layout[] | Break | Indent | Group;

/** A line break. In a group that fits on its line, `flat` is written instead, if there is one. */
interface Break {
  readonly flat: string | undefined;
}

interface Indent {
  readonly indented: Layout;
}

/** It fits if all of it before its first forced break does. Then no group inside it is broken either. */
interface Group {
  readonly grouped: Layout;
}

export const LINE: Break = { flat: undefined };
export const SPACE_OR_LINE: Break = { flat: " " };
const COMMA_OR_LINE: Break = { flat: ", " };
const NOTHING_OR_LINE: Break = { flat: "" };

export const indent = (...indented: Layout[]): Layout => ({ indented });
export const group = (...grouped: Layout[]): Layout => ({ grouped });

export function join(parts: readonly Layout[], separator: Layout): Layout[] {
  return parts.flatMap((part, index) => (index > 0 ? [separator, part] : [part]));
}

/** Each part, with a line break after it. */
export function lines(parts: readonly Layout[]): Layout[] {
  return parts.map((part) => [part, LINE]);
}

/** `brackets` is the opening character and the closing one. */
export function block([open, close]: string, items: readonly Layout[], separator: Layout = LINE): Layout {
  return [open, indent(LINE, join(items, separator)), LINE, close];
}

/** The items with commas on one line if they fit, and otherwise as a block. A lone item is padded only in braces. */
export function row([open, close]: string, items: readonly Layout[]): Layout {
  const padding = open === "{" && items.length > 0 ? SPACE_OR_LINE : items.length > 1 ? NOTHING_OR_LINE : "";
  return group(open, indent(padding, join(items, COMMA_OR_LINE)), padding, close);
}

/** Whether it would overflow even a line of its own. */
export function isTooWide(layout: Layout): boolean {
  return !fits(layout, WIDTH);
}

function fits(layout: Layout, room: number): boolean {
  let left = room;
  const goesOn = (part: Layout): boolean => {
    if (typeof part === "string") {
      left -= part.length;
      return left >= 0;
    }
    if ("length" in part) return part.every(goesOn);
    if ("flat" in part) return part.flat !== undefined && goesOn(part.flat);
    return goesOn("grouped" in part ? part.grouped : part.indented);
  };
  goesOn(layout);
  return left >= 0;
}

export function render(layout: Layout): string {
  let output = "";
  let column = 0;
  /** Held back until text follows, so that a blank line has no indent. */
  let owed = 0;
  const write = (part: Layout, margin: number, flat: boolean): void => {
    if (part === "") return;
    if (typeof part === "string") {
      output += " ".repeat(owed) + part;
      column += part.length;
      owed = 0;
    } else if ("length" in part) for (const each of part) write(each, margin, flat);
    else if ("indented" in part) write(part.indented, margin + INDENT, flat);
    else if ("grouped" in part) write(part.grouped, margin, flat || fits(part, WIDTH - column));
    else if (flat && part.flat !== undefined) write(part.flat, margin, flat);
    else {
      output += "\n";
      column = owed = margin;
    }
  };
  write(layout, 0, false);
  return output;
}
