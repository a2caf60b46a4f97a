import { Project } from "../src/project/project";
import { type Edit, type Place, SourceFile } from "../src/project/source-file";

export const idl = (body: string, namespace = "ex") => `$version: "2"\nnamespace ${namespace}\n${body}`;

/** A project of these texts. The cursor is at the `|` of the first. */
export function projectOf(...texts: string[]) {
  const files = texts.map((text, index) => new SourceFile(`file${index}`, index === 0 ? text.replace("|", "") : text));
  return { project: new Project(files), file: files[0], files, offset: texts[0].indexOf("|") };
}

/** The text of a file after the edits that are in it. */
export function applied(file: SourceFile, edits: readonly Edit[]) {
  const own = edits.filter((edit) => edit.file === file).sort((a, b) => a.start - b.start || a.end - b.end);
  if (own.some((edit, index) => index > 0 && edit.start < own[index - 1].end)) throw new Error("The edits overlap");
  return own.reduceRight((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), file.text);
}

/** `file:line text` */
export const show = (place: Place) =>
  `${place.file.path}:${place.file.positionAt(place.start).line + 1} ${place.file.slice(place)}`;
