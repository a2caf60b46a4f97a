import { descend, type Fields, type Limits, SerdeError, setField } from "@swage/codec";

/** A number as the document spells it. */
export class NumberText {
  constructor(readonly text: string) {}

  get [Symbol.toStringTag](): string {
    return "number";
  }
}

const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
const LITERALS: Record<string, boolean | null | undefined> = { true: true, false: false, null: null };

/**
 * `JSON.parse`, but with every number as a `NumberText`. It is slower, so it runs only where `JSON.parse` lost digits
 * or failed: its errors give the place without quoting the text, which may be sensitive.
 */
export function parseExact(text: string, limits: Limits): unknown {
  let offset = 0;

  function fail(expected: string): never {
    const found = offset < text.length ? "" : ", but the text ends there";
    throw new SerdeError(`invalid JSON: expected ${expected} at offset ${offset}${found}`);
  }

  function peek(): string | undefined {
    while (offset < text.length && " \t\r\n".includes(text[offset])) offset++;
    return text[offset];
  }

  function skip(char: string): boolean {
    if (peek() !== char) return false;
    offset++;
    return true;
  }

  function string(): string {
    if (peek() !== '"') fail("a string");
    const start = offset++;
    while (offset < text.length && text[offset] !== '"') offset += text[offset] === "\\" ? 2 : 1;
    if (offset >= text.length) fail("a closing quote");
    try {
      return JSON.parse(text.slice(start, ++offset));
    } catch {
      offset = start;
      return fail("a string with valid escapes and no control characters");
    }
  }

  function items(close: string, item: () => void): void {
    if (skip(close)) return;
    do item();
    while (skip(","));
    if (!skip(close)) fail(`"," or "${close}"`);
  }

  function value(depth: number): unknown {
    if (skip("[")) {
      const inner = descend(depth, limits);
      const list: unknown[] = [];
      items("]", () => list.push(value(inner)));
      return list;
    }
    if (skip("{")) {
      const inner = descend(depth, limits);
      const fields: Fields = {};
      items("}", () => {
        const key = string();
        if (!skip(":")) fail('":"');
        setField(fields, key, value(inner));
      });
      return fields;
    }
    if (peek() === '"') return string();
    SCALAR.lastIndex = offset;
    const token = SCALAR.exec(text)?.[0] ?? fail("a value");
    offset += token.length;
    return token in LITERALS ? LITERALS[token] : new NumberText(token);
  }

  const root = value(0);
  if (peek() !== undefined) fail("the end of the text");
  return root;
}
