/** Items with no key are left out. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key | undefined): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key !== undefined) append(groups, key, item);
  }
  return groups;
}

export function append<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

/** Each group of two or more items that have one key. */
export function clashes<Item>(items: Iterable<Item>, keyOf: (item: Item) => unknown): Item[][] {
  // Clashes are rare, so a group is only made for one.
  const first = new Map<unknown, Item>();
  let groups: Map<unknown, Item[]> | undefined;
  for (const item of items) {
    const key = keyOf(item);
    if (key === undefined) continue;
    if (!first.has(key)) {
      first.set(key, item);
      continue;
    }
    groups ??= new Map();
    if (!groups.has(key)) groups.set(key, [first.get(key) as Item]);
    append(groups, key, item);
  }
  return groups ? [...groups.values()] : [];
}

const LISTED = 8;

/** Some names or shapes for a message, with only the count of those past the first few. */
export function listed(items: Iterable<string | { readonly id: string; readonly name?: string }>): string {
  const names = [...items].map((item) => (typeof item === "string" ? item : (item.name ?? item.id)));
  const more = names.length > LISTED ? ` and ${names.length - LISTED} more` : "";
  return names.slice(0, LISTED).join(", ") + more;
}
