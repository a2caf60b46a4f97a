import type { Span } from "@swage/syntax";
import type { Edit, SourceFile } from "../../project/source-file";

/** The span is that of the text that the action is about. */
export interface Action extends Span {
  readonly title: string;
  readonly edits: readonly Edit[];
  /** Set where nothing need be wrong, so that it is offered as a rewrite and not as a fix. */
  readonly optional?: boolean;
}

export function overlaps(a: Span, b: Span): boolean {
  return a.start <= b.end && b.start <= a.end;
}

/** Removes a span with the spaces after it, and its line if that is then blank. */
export function remove(file: SourceFile, span: Span): Edit {
  const before = file.lineBefore(span.start);
  const after = file.lineAfter(span.end);
  const end = span.end + after.length - after.trimStart().length;
  if (`${before}${after}`.trim() !== "") return file.replace({ start: span.start, end }, "");
  const lineEnd = /^(?:\r\n?|\n|)/.exec(file.text.slice(end, end + 2))?.[0] ?? "";
  return file.replace({ start: span.start - before.length, end: end + lineEnd.length }, "");
}

/** What parts a new trait from the text at `offset`: a line break with the same indent, or a space in mid-line. */
export function separatorAt(file: SourceFile, offset: number): string {
  const before = file.lineBefore(offset);
  return before.trim() === "" ? `\n${before}` : " ";
}
