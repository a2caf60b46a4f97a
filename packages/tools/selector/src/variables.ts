import type { AnyShape } from "./shape-types";

/** The value of a variable, which is worked out when it is first read. */
export interface Binding {
  /** Bindings with the same key have the same shapes. */
  readonly key: number;
  shapes(): ReadonlySet<AnyShape>;
}

export type Variables = ReadonlyMap<string, Binding>;

export const NO_VARIABLES: Variables = /* @__PURE__ */ new Map();

/** The same text wherever the variables called `names` have the same values. */
export function keyOf(variables: Variables, names: Iterable<string> = variables.keys()): string {
  let key = "";
  for (const name of names) key += `${variables.get(name)?.key ?? ""},`;
  return key;
}
