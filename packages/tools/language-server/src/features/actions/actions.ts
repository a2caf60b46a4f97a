import type { Span } from "@swage/syntax";
import type { Project } from "../../project/project";
import type { SourceFile } from "../../project/source-file";
import { unusedUses } from "../imports";
import { type Action, overlaps, remove } from "./action";
import { nameFixes } from "./names";
import { versionActions } from "./versions";

/** The actions for the lines that `span` touches. `faults` are the places there that have been reported as wrong. */
export function actionsAt(project: Project, file: SourceFile, span: Span, faults: readonly Span[]): Action[] {
  if (file.isJson || !project.owns(file)) return [];
  const last = span.end > span.start && file.lineBefore(span.end) === "" ? span.end - 1 : span.end;
  const lines = { start: span.start - file.lineBefore(span.start).length, end: last + file.lineAfter(last).length };
  return [
    ...nameFixes(project, file, span, faults),
    ...importFixes(file, lines),
    ...versionActions(project, file, lines),
  ];
}

function importFixes(file: SourceFile, lines: Span): Action[] {
  const unused = unusedUses(file);
  const here = unused.filter((use) => overlaps(use, lines));
  const fixes = here.map((use) => ({
    ...use,
    title: `Remove the unused \`use ${use.target?.text}\``,
    edits: [remove(file, use)],
  }));
  if (here.length === 0 || unused.length === 1) return fixes;
  return [...fixes, { ...here[0], title: "Remove every unused `use`", edits: unused.map((use) => remove(file, use)) }];
}
