import { isUnit, membersOf, type Schema, type ServiceSchema } from "@swage/schema";

export type Side = "input" | "output";

/** The data shapes that a service declares, and the directions in which each travels. */
export interface Closure {
  readonly input: ReadonlySet<Schema>;
  /** With the errors. */
  readonly output: ReadonlySet<Schema>;
  /** In the order of their ids. */
  readonly all: readonly Schema[];
}

/** Whether a shape is one of the prelude's, which are written in place and not declared. */
export function isBuiltIn(schema: Schema): boolean {
  return isUnit(schema) || (schema.id.startsWith("smithy.api#") && !("members" in schema) && !schema.values);
}

export function reachableFrom(roots: readonly Schema[]): Set<Schema> {
  const found = new Set(roots);
  // A set's iterator also visits what is added on the way.
  for (const schema of found) for (const { target } of membersOf(schema)) found.add(target);
  return new Set([...found].filter((schema) => !isBuiltIn(schema)));
}

export function closureOf(service: ServiceSchema): Closure {
  const operations = Object.values(service.operations);
  const input = reachableFrom(operations.map((operation) => operation.input));
  const output = reachableFrom([...service.errors, ...operations.flatMap(({ output, errors }) => [output, ...errors])]);
  return { input, output, all: [...new Set([...input, ...output])].sort((a, b) => (a.id < b.id ? -1 : 1)) };
}
