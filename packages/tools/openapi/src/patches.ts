import { fieldOf, isObject, type NodeObject, type NodeValue } from "@swage/model";
import type { Context } from "./context";

function substitute(value: NodeValue, substitutions: NodeObject): NodeValue {
  if (typeof value === "string") return Object.hasOwn(substitutions, value) ? substitutions[value] : value;
  if (Array.isArray(value)) return value.map((item) => substitute(item, substitutions));
  if (!isObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, substitute(item, substitutions)]));
}

/** A copy with the value added as JSON Patch does, and with the objects on the way. Undefined if it has no place. */
function add(container: NodeValue, [step, ...rest]: readonly string[], value: NodeValue): NodeValue | undefined {
  if (step === undefined) return value;
  if (isObject(container)) {
    const item = add(fieldOf(container, step) ?? {}, rest, value);
    return item === undefined ? undefined : { ...container, [step]: item };
  }
  if (!Array.isArray(container) || !/^(\d+|-)$/.test(step)) return undefined;
  // The last step inserts, and any other goes into an item that is there.
  const replaced = rest.length > 0 ? 1 : 0;
  const index = step === "-" ? container.length - replaced : Number(step);
  const item = index < 0 || index + replaced > container.length ? undefined : add(container[index], rest, value);
  return item === undefined ? undefined : [...container.slice(0, index), item, ...container.slice(index + replaced)];
}

/** Applies the `substitutions` setting, and then `jsonAdd`. */
export function applyPatches(document: NodeObject, { settings, report }: Context): NodeObject {
  const { substitutions, jsonAdd } = settings;
  let patched = Object.keys(substitutions).length > 0 ? (substitute(document, substitutions) as NodeObject) : document;
  for (const [pointer, value] of Object.entries(jsonAdd)) {
    const [root, ...steps] = pointer.split("/").map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
    const result = root === "" || root === "#" ? add(patched, steps, value) : null;
    if (isObject(result)) patched = result;
    else if (result === undefined) report.warn("JsonAdd", undefined, `"jsonAdd" found no place at ${pointer}`);
    else report.refuse("Setting", undefined, `The key "${pointer}" of "jsonAdd" must be a pointer such as /info/title`);
  }
  return patched;
}
