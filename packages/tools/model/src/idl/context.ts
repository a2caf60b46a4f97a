import { PRELUDE, rootOf } from "../ids";
import type { ModelLimits } from "../limits";
import type { ModelFile, Reference } from "../statements";
import type { Scanner } from "./scanner";

/** What the parts of the IDL parser share while they read one file. */
export interface IdlContext {
  readonly scanner: Scanner;
  readonly limits: ModelLimits;
  readonly file: ModelFile;
  /** From a name to the id that a `use` statement gave it. */
  readonly imported: Map<string, string>;
  /** What an operation's name is followed by in the names of its inline structures. */
  readonly suffixes: { input: string; output: string };
}

/** Turns a shape id that was written at `offset` into a reference. */
export function refer({ scanner, file, imported }: IdlContext, written: string, offset: number): Reference {
  const location = scanner.location(offset);
  if (written.includes("#")) return { id: written, location };
  const name = rootOf(written);
  const id = imported.get(name);
  if (id) return { id: id + written.slice(name.length), location };
  const reference = { id: `${file.namespace ?? PRELUDE}#${written}`, location };
  file.relative.push(reference);
  return reference;
}

export function readReference(context: IdlContext, what = "a shape id"): Reference {
  const { offset } = context.scanner;
  return refer(context, context.scanner.shapeId(what), offset);
}

/** Reports syntax that IDL 1.0 does not have. */
export function requireVersion2({ scanner, file }: IdlContext, offset: number, feature: string): void {
  if (file.version === 1) scanner.error(offset, `${feature} needs IDL 2.0: start the file with \`$version: "2"\``);
}

/** Reads `[A, B]`. */
export function readReferences(
  context: IdlContext,
  read: (context: IdlContext) => Reference = readReference,
): Reference[] {
  const { scanner } = context;
  const references: Reference[] = [];
  scanner.expect("[");
  for (scanner.whitespace(); !scanner.take("]"); scanner.whitespace()) references.push(read(context));
  return references;
}
