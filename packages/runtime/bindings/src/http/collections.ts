import { at, atKey, expectFields, expectList } from "@swage/codec";
import type { Schema } from "@swage/schema";

/** Converts a list's items. Text has no null, so a sparse list's nulls are left out. */
export function mapItems<T>(list: Schema, value: unknown, convert: (item: unknown) => T): T[] {
  const converted: T[] = [];
  for (const [index, item] of expectList(value).entries()) {
    try {
      if (item !== null || !list.traits.sparse) converted.push(convert(item));
    } catch (error) {
      throw at(error, index);
    }
  }
  return converted;
}

/** Visits a map's entries, without those that are undefined, or null in a sparse map. */
export function eachEntry(map: Schema, value: unknown, visit: (key: string, item: unknown) => void): void {
  for (const [key, item] of Object.entries(expectFields(value))) {
    try {
      if (item !== undefined && (item !== null || !map.traits.sparse)) visit(key, item);
    } catch (error) {
      throw atKey(error, map, key);
    }
  }
}
