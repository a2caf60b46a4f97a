// Map keys repeat, and a string that has been a property name is much quicker to use as one again.
// So the most recent short ASCII keys are kept, in a table of fixed size.

const SLOTS = 1024;
const recent: (string | undefined)[] = /* @__PURE__ */ new Array(SLOTS);

function slotOf(source: Uint8Array, start: number, length: number): number {
  const hash = length * 97 + source[start] * 31 + source[start + (length >> 1)] * 7 + source[start + length - 1];
  return hash & (SLOTS - 1);
}

/** The key that these bytes spell, if it is kept. */
export function recallKey(source: Uint8Array, start: number, length: number): string | undefined {
  const key = recent[slotOf(source, start, length)];
  if (key === undefined || key.length !== length) return undefined;
  for (let i = 0; i < length; i++) if (key.charCodeAt(i) !== source[start + i]) return undefined;
  return key;
}

/** Keeps and returns `key`, the text of these bytes. */
export function keepKey(source: Uint8Array, start: number, length: number, key: string): string {
  const isAscii = key.length === length;
  if (isAscii) recent[slotOf(source, start, length)] = key;
  return key;
}
