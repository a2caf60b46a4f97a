import type { MiddlewareType, Priority, Relation, Step } from "@smithy/types";

export interface Entry {
  readonly middleware: MiddlewareType<object, object>;
  readonly name?: string;
  readonly aliases?: readonly string[];
  readonly tags?: readonly string[];
  readonly override?: boolean;
  readonly step?: Step;
  readonly priority?: Priority;
  readonly relation?: Relation;
  readonly toMiddleware?: string;
}

export const STEPS: readonly Step[] = ["initialize", "serialize", "build", "finalizeRequest", "deserialize"];
export const PRIORITIES: readonly Priority[] = ["high", "normal", "low"];

export function namesOf(entry: Entry): string[] {
  return [...(entry.name === undefined ? [] : [entry.name]), ...(entry.aliases ?? [])];
}

export function placeOf(entry: Entry): string {
  return entry.toMiddleware === undefined ? (entry.step ?? "initialize") : `${entry.relation} ${entry.toMiddleware}`;
}

function rankOf({ step = "initialize", priority = "normal" }: Entry): number {
  return STEPS.indexOf(step) * PRIORITIES.length + PRIORITIES.indexOf(priority);
}

/**
 * Outermost first: by step, priority and order of adding. As in the AWS SDK, of two entries placed beside the same one,
 * the later is the nearer. An entry whose anchor is missing is left out.
 */
export function inOrder(entries: readonly Entry[]): Entry[] {
  const beside = (anchor: Entry, relation: Relation): Entry[] =>
    entries.filter((entry) => entry.relation === relation && namesOf(anchor).includes(entry.toMiddleware as string));
  const expand = (entry: Entry): Entry[] => [
    ...beside(entry, "before").flatMap(expand),
    entry,
    ...beside(entry, "after").reverse().flatMap(expand),
  ];
  return entries
    .filter((entry) => entry.toMiddleware === undefined)
    .sort((a, b) => rankOf(a) - rankOf(b))
    .flatMap(expand);
}
