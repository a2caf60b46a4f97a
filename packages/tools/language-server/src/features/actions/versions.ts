import type { Span } from "@swage/syntax";
import type { Project } from "../../project/project";
import type { SourceFile } from "../../project/source-file";
import { type Action, overlaps } from "./action";
import { boxSteps, defaultSteps } from "./defaults";
import { enumStep } from "./enums";
import { Migration } from "./migration";

/** The way from no version to version 1, and from there to version 2, in small steps or in one. */
export function versionActions(project: Project, file: SourceFile, lines: Span): Action[] {
  const { version, versionNode } = file.outline;
  if (version === undefined) return [];
  if (!versionNode?.value)
    return lines.start <= (file.tree.statements[0]?.start ?? lines.start) ? [addVersion(file)] : [];
  const { start, end, value } = versionNode;
  const atVersion = overlaps(versionNode, lines);
  if (version === 1 && !atVersion) return [];

  const migration = new Migration(project, file);
  const steps = [...shapeSteps(migration), ...boxSteps(migration), ...defaultSteps(migration)];
  const edits = steps.filter(({ optional }) => !optional).flatMap((step) => step.edits);
  const title = "Migrate the whole file to version 2, keeping its meaning";
  if (version === 1) {
    const edit = file.replace(value, '"2"');
    return [
      { start, end, title: 'Change to $version: "2"', edits: [edit] },
      { start, end, title, edits: [edit, ...edits] },
    ];
  }
  const here = steps.filter((step) => overlaps(step, lines));
  const offersAll = migration.wasVersion1 && edits.length > 0 && (atVersion || here.length > 0);
  return offersAll ? [...here, { ...(here[0] ?? { start, end }), title, edits, optional: false }] : here;
}

/** Version 1 is what the file already meant. */
function addVersion(file: SourceFile): Action {
  const start = file.text.startsWith("\ufeff") ? 1 : 0;
  const gap = /^(?:\s|\$|$)/.test(file.text.slice(start, start + 1)) ? "" : "\n";
  return { start: 0, end: start, title: 'Add $version: "1"', edits: [file.insert(start, `$version: "1"\n${gap}`)] };
}

function shapeSteps(migration: Migration): Action[] {
  const { file } = migration;
  return migration.shapes.flatMap(({ node, id }) => {
    const { keyword, name } = node;
    if (node.type === "string") return enumStep(migration, node) ?? [];
    if (node.type !== "set" || !keyword || !name) return [];
    const trait = migration.has(id, node, "uniqueItems") ? "" : migration.traitBefore(keyword.start, "uniqueItems");
    const title = `Change the set ${name.text} to a list with @uniqueItems`;
    return { start: keyword.start, end: name.end, title, edits: [file.replace(keyword, `${trait}list`)] };
  });
}
