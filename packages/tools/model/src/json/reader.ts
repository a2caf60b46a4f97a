import { setField } from "@swage/codec";
import type { NodeObject, NodeValue } from "@swage/shapes";
import { ModelError } from "../diagnostics";
import { descend, type LoadOptions, limitsOf, type ModelLimits } from "../limits";
import { exactNumber } from "../numbers";
import { describeCharacter, duplicateKey, Source, SyntaxFault } from "../source";

const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const KEYWORD = /true|false|null/y;
// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids them in a string
const PLAIN_TEXT = /[^"\\\x00-\x1f]*/y;
const TO_BRACKET = /[^"[\]{}]*(?:"[^"\\]*(?:\\.[^"\\]*)*"[^"[\]{}]*)*[[\]{}]/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** Parses JSON with every digit of its numbers. A fault is a `ModelError` with its place in `file`. */
export function parseJson(text: string, file: string, options?: LoadOptions): NodeValue {
  const source = new Source(file, text);
  const reader = new JsonReader(source.text, limitsOf(options), (fault) => {
    throw fault;
  });
  try {
    const value = reader.value();
    reader.end();
    return value;
  } catch (fault) {
    if (!(fault instanceof SyntaxFault)) throw fault;
    throw new ModelError([source.diagnose("error", source.locate(fault.offset), fault.message)]);
  }
}

/** Reads JSON piece by piece, so that its caller learns where each piece is. */
export class JsonReader {
  #offset: number;

  constructor(
    private readonly text: string,
    private readonly limits: ModelLimits,
    /** Told of a key that an object has twice. If it returns, the later value wins. */
    private readonly onDuplicate: (fault: SyntaxFault) => void,
    offset = 0,
  ) {
    this.#offset = offset;
  }

  /** The offset of the next token. */
  next(): number {
    const { text } = this;
    let offset = this.#offset;
    let code = text.charCodeAt(offset);
    while (code === 0x20 || code === 0x0a || code === 0x09 || code === 0x0d) code = text.charCodeAt(++offset);
    this.#offset = offset;
    return offset;
  }

  peek(): string | undefined {
    return this.text[this.next()];
  }

  value(depth = 0): NodeValue {
    const first = this.peek();
    const start = this.#offset;
    if (first === '"') return this.#string();
    if (first === "{") {
      const inner = descend(depth, start, this.limits);
      const object: NodeObject = {};
      for (let more = this.open("{", "}"); more; more = this.more("}")) {
        const offset = this.next();
        const key = this.key();
        if (Object.hasOwn(object, key)) this.onDuplicate(duplicateKey(key, offset));
        setField(object, key, this.value(inner));
      }
      return object;
    }
    if (first === "[") {
      const inner = descend(depth, start, this.limits);
      const array: NodeValue[] = [];
      for (let more = this.open("[", "]"); more; more = this.more("]")) array.push(this.value(inner));
      return array;
    }
    if (this.#match(NUMBER)) return exactNumber(this.text.slice(start, this.#offset), start, this.limits);
    if (this.#match(KEYWORD)) return first === "n" ? null : first === "t";
    throw this.#expected("a JSON value");
  }

  /** Moves past a value that is known to be well formed, without building it. */
  skip(): void {
    if (this.peek() !== "{" && this.peek() !== "[") {
      this.value();
      return;
    }
    let depth = 0;
    do {
      if (!this.#match(TO_BRACKET)) throw this.#expected("a bracket");
      const bracket = this.text[this.#offset - 1];
      depth += bracket === "{" || bracket === "[" ? 1 : -1;
    } while (depth > 0);
  }

  /** Enters an array or object, and tells whether it has a first item. */
  open(opener: string, closer: string): boolean {
    if (!this.#take(opener)) throw this.#expected(`\`${opener}\``);
    return !this.#take(closer);
  }

  /** Tells whether another item follows. If none does, leaves the array or object. */
  more(closer: string): boolean {
    if (this.#take(",")) return true;
    if (this.#take(closer)) return false;
    throw this.#expected(`\`,\` or \`${closer}\``);
  }

  /** Reads a key and its colon. */
  key(): string {
    if (this.peek() !== '"') throw this.#expected("a key in double quotes");
    const key = this.#string();
    if (!this.#take(":")) throw this.#expected("`:`");
    return key;
  }

  /** The value of one key of the object that comes next, which is left unread. */
  lookAhead(wanted: string): NodeValue | undefined {
    const start = this.#offset;
    let found: NodeValue | undefined;
    let more = this.peek() === "{" && this.open("{", "}");
    while (more) {
      const [key, value] = [this.key(), this.value()];
      if (key === wanted) found = value;
      more = key !== wanted && this.more("}");
    }
    this.#offset = start;
    return found;
  }

  end(): void {
    if (this.peek() !== undefined) throw this.#expected("the end of the file");
  }

  #string(): string {
    const { text } = this;
    const start = this.#offset++;
    for (let escaped = false; ; escaped = true) {
      this.#match(PLAIN_TEXT);
      const end = this.#offset;
      if (text[end] === '"') {
        this.#offset++;
        return escaped ? JSON.parse(text.slice(start, end + 1)) : text.slice(start + 1, end);
      }
      if (text[end] !== "\\") throw this.#expected('`"` to close the string');
      if (!this.#match(ESCAPE)) throw new SyntaxFault(end, "invalid escape: write a backslash as `\\\\`");
    }
  }

  #match(pattern: RegExp): boolean {
    pattern.lastIndex = this.#offset;
    if (!pattern.test(this.text)) return false;
    this.#offset = pattern.lastIndex;
    return true;
  }

  #take(character: string): boolean {
    if (this.peek() !== character) return false;
    this.#offset++;
    return true;
  }

  #expected(what: string): SyntaxFault {
    return new SyntaxFault(this.#offset, `expected ${what}, found ${describeCharacter(this.text, this.#offset)}`);
  }
}
