import { PRELUDE, rootOf } from "@swage/shapes";
import type { IdNode } from "@swage/syntax";
import type { ModelLimits } from "../limits";
import type { Report } from "../report";
import type { Source } from "../source";
import type { ModelFile, Reference } from "../statements";

/** What is shared while one file's syntax tree is turned into statements. */
export interface IdlContext {
  readonly source: Source;
  readonly report: Report;
  readonly limits: ModelLimits;
  readonly file: ModelFile;
  /** From a name to the id that a `use` statement gave it. */
  readonly imported: Map<string, string>;
  /** What an operation's name is followed by in the names of its inline structures. */
  readonly suffixes: { input: string; output: string };
}

/** A part of a statement that is not broken, where the grammar requires it. */
export function sure<Part>(part: Part | undefined): Part {
  return part as Part;
}

/** Turns a shape id that was written at `offset` into a reference. */
export function refer({ source, file, imported }: IdlContext, written: string, offset: number): Reference {
  const location = source.locate(offset);
  if (written.includes("#")) return { id: written, location };
  const name = rootOf(written);
  const id = imported.get(name);
  if (id) return { id: id + written.slice(name.length), location };
  const reference = { id: `${file.namespace ?? PRELUDE}#${written}`, location };
  file.relative.push(reference);
  return reference;
}

export function referenceOf(context: IdlContext, { text, start }: IdNode): Reference {
  return refer(context, text, start);
}

/** Reports a mistake that leaves the statement usable. */
export function reportError({ source, report }: IdlContext, offset: number, message: string): void {
  report.error(source.locate(offset), message);
}

export function reportWarning({ source, report }: IdlContext, offset: number, message: string): void {
  report.warning(source.locate(offset), message);
}

/** Reports syntax that IDL 1.0 does not have. */
export function requireVersion2(context: IdlContext, offset: number, feature: string): void {
  if (context.file.version === 2) return;
  reportError(context, offset, `${feature} needs IDL 2.0: start the file with \`$version: "2"\``);
}
