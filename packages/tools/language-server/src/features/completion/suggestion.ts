import type { Shape } from "@swage/model";
import type { Span, SyntaxNode } from "@swage/syntax";
import type { Project } from "../../project/project";
import type { Edit, SourceFile } from "../../project/source-file";

/** Stands for the word at the cursor, so that the text parses as far as there. */
export const PLACEHOLDER = "swagePlaceholder";

export interface Suggestion {
  readonly label: string;
  /** A shape type, or `keyword`, `trait`, `member`, `enumMember`, `value` or `namespace`. */
  readonly type: string;
  /** What is written, if not the label. */
  readonly text?: string;
  readonly detail?: string;
  readonly docs?: string | undefined;
  /** What else must change, such as a new `use` line. */
  readonly edits?: readonly Edit[];
}

export interface Completions {
  /** The whole word at the cursor, which a suggestion replaces. */
  readonly span: Span;
  readonly suggestions: readonly Suggestion[];
  /** Set where there were too many, so that they must be asked for again as the word grows. */
  readonly incomplete?: boolean;
}

/** The place that is being completed. `project` and `file` have the placeholder there. */
export interface Cursor {
  readonly project: Project;
  readonly file: SourceFile;
  /** From the statement to the placeholder. */
  readonly path: readonly SyntaxNode[];
  readonly word: string;
  readonly quoted: boolean;
}

/** What fits a place. A shape's suggestion is dear, so it is made only if it is shown. */
export type Candidate = Suggestion | Shape;

export const keywords = (words: readonly string[]): Suggestion[] => words.map((label) => ({ label, type: "keyword" }));

/** A string, in quotes unless the cursor is within them. */
export function stringSuggestion({ quoted }: Pick<Cursor, "quoted">, label: string, type = "value"): Suggestion {
  const text = JSON.stringify(label);
  return { label, type, text: quoted ? text.slice(1, -1) : text };
}
