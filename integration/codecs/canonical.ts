/** One spelling for each value, in which own keys such as `__proto__` and `constructor` cannot hide a difference. */
export function canonical(value) {
  if (ArrayBuffer.isView(value)) return { bytes: Buffer.from(value).toString("hex") };
  if (value instanceof Date) return { millis: value.getTime() };
  if (Array.isArray(value)) return Array.from(value, canonical);
  if (typeof value !== "object" || value === null) return typeof value === "bigint" ? { bigint: `${value}` } : value;
  const entries = value instanceof Map ? [...value] : Object.entries(value);
  return { entries: entries.sort(([a], [b]) => (a < b ? -1 : 1)).map(([key, item]) => [key, canonical(item)]) };
}

export const expectSame = (actual, expected) => expect(canonical(actual)).toEqual(canonical(expected));
