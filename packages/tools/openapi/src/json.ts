import type { NodeObject, NodeValue } from "@swage/model";

/** An object of the fields that have a value. */
export function defined(fields: { readonly [key: string]: NodeValue | undefined }): NodeObject {
  const object: NodeObject = {};
  // Keywords and `x-` names only: users' keys, which may be `__proto__`, never come this way.
  for (const key in fields) if (fields[key] !== undefined) object[key] = fields[key];
  return object;
}

export function unlessEmpty<Value extends NodeObject | NodeValue[]>(value: Value): Value | undefined {
  return Object.keys(value).length > 0 ? value : undefined;
}

export const compareText = (a: string, b: string): number => (a < b ? -1 : +(a > b));

export function sortedObject<Value extends NodeValue>(
  entries: Iterable<readonly [string, Value]>,
): Record<string, Value> {
  return Object.fromEntries([...entries].sort(([a], [b]) => compareText(a, b)));
}

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
