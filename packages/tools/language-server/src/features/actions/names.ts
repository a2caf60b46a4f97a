import { closest, rootOf } from "@swage/model";
import type { Span } from "@swage/syntax";
import type { Project } from "../../project/project";
import type { SourceFile } from "../../project/source-file";
import { complete } from "../completion/complete";
import { occurrenceAt } from "../occurrences";
import type { Action } from "./action";

/** Each look takes as long as a completion. */
const MOST_FAULTS = 20;

/** Fixes for a name that lacks its `use` or is misspelt: the completions there that are the same word, or nearly. */
export function nameFixes(project: Project, file: SourceFile, span: Span, faults: readonly Span[]): Action[] {
  const mention = occurrenceAt(project, file, span.start);
  const unknown = mention && !project.has(rootOf(mention.id)) ? [mention] : [];
  // One past the start is inside the word, or inside its quotes.
  const offsets = new Set([...unknown, ...faults].slice(0, MOST_FAULTS).map(({ start }) => start + 1));
  const fixes = [...offsets].flatMap((offset) => fixesAt(project, file, offset));
  return [...new Map(fixes.map((fix) => [`${fix.start} ${fix.title}`, fix])).values()];
}

function fixesAt(project: Project, file: SourceFile, offset: number): Action[] {
  const { span, suggestions } = complete(project, file, offset, Number.POSITIVE_INFINITY);
  const word = file.slice(span);
  const same = suggestions.filter(({ label }) => label === word);
  const isRight = same.some(({ text = word, edits = [] }) => text === word && edits.length === 0);
  if (word === "" || isRight) return [];
  const label =
    same.length > 0
      ? word
      : closest(
          word,
          suggestions.map((each) => each.label),
        );
  return suggestions
    .filter((each) => each.label === label)
    .map(({ label, text = label, edits = [] }) => {
      const use = edits[0]?.text.trim();
      if (text === word) return { ...span, title: `Add \`${use}\``, edits };
      return {
        ...span,
        title: `Change to \`${text}\`${use ? ` and add \`${use}\`` : ""}`,
        edits: [...edits, file.replace(span, text)],
      };
    });
}
