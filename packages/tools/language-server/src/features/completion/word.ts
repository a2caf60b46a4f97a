import type { Span } from "@swage/syntax";
import type { SourceFile } from "../../project/source-file";
import type { Suggestion } from "./suggestion";

export interface Word {
  readonly span: Span;
  readonly quoted: boolean;
  /** Set where the closing quote is missing. */
  readonly isOpen: boolean;
}

/** In a string, the word is all that is between the quotes. */
export function wordAt(file: SourceFile, offset: number): Word {
  const before = file.lineBefore(offset);
  const after = file.lineAfter(offset);
  const lastString = [...before.matchAll(/"(?:[^"\\]|\\.?)*("|$)/g)].at(-1);
  const quoted = lastString?.[1] === "";
  const content = quoted ? /^(?:[^"\\]|\\.)*(?="(?![\w/]))/.exec(after) : null;
  const end = offset + (content ?? /^[\w.#$]*/.exec(after) ?? [""])[0].length;
  if (quoted) return { span: { start: offset - lastString[0].length + 1, end }, quoted, isOpen: !content };
  let start = offset;
  while (/[\w.#$]/.test(file.text.charAt(start - 1))) start--;
  // The `$` of a control statement or an elided member is no part of its name.
  return {
    span: { start: start < offset && file.text[start] === "$" ? start + 1 : start, end },
    quoted,
    isOpen: false,
  };
}

/** Makes each suggestion close the string, if that is needed. */
export function closing({ isOpen }: Word, suggestions: Suggestion[]): Suggestion[] {
  return isOpen ? suggestions.map((each) => ({ ...each, text: `${each.text ?? each.label}"` })) : suggestions;
}
