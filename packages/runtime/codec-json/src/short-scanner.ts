import { decodeLatin1, decodeUtf8, keepKey, type MemberTable, recallKey } from "@swage/codec";

const SPACE = 0x20;
const QUOTE = 0x22;
const MINUS = 0x2d;
const ZERO = 0x30;
const NINE = 0x39;
const BACKSLASH = 0x5c;
const COMMA = 0x2c;
const COLON = 0x3a;
const OPEN_BRACE = 0x7b;
const OPEN_BRACKET = 0x5b;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
/** The commonest, by the byte after the backslash. */
const ESCAPES = /* @__PURE__ */ new Map([
  [QUOTE, '"'],
  [BACKSLASH, "\\"],
  [0x2f, "/"],
  [0x6e, "\n"],
]);

/** Thrown for whatever is left to the general reader, which also words every error. */
export const UNUSUAL: Error = /* @__PURE__ */ new Error("unusual JSON");

/** Reads the tokens of a short JSON text from its UTF-8 bytes. It takes nothing that `JSON.parse` would refuse. */
export class ShortScanner {
  private readonly bytes: Uint8Array;
  /** A character for each byte, to cut ASCII strings out of. */
  private readonly latin1: string;
  private position = 0;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
    this.latin1 = decodeLatin1(bytes);
  }

  /** Moves past white space, and returns the byte there: -1 at the end. */
  peek(): number {
    const { bytes } = this;
    for (let at = this.position; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte > SPACE || (byte !== SPACE && byte !== 0x0a && byte !== 0x0d && byte !== 0x09)) {
        this.position = at;
        return byte;
      }
    }
    return -1;
  }

  /** Enters an object or array, and returns whether it has a first item. If not, it has left again. */
  open(isObject: boolean): boolean {
    const opener = isObject ? OPEN_BRACE : OPEN_BRACKET;
    this.take(opener);
    if (this.peek() !== opener + 2) return true;
    this.position++;
    return false;
  }

  /** After an item: whether another follows. If not, it leaves the object or array. */
  hasNext(isObject: boolean): boolean {
    const byte = this.peek();
    if (byte !== COMMA && byte !== (isObject ? OPEN_BRACE : OPEN_BRACKET) + 2) throw UNUSUAL;
    this.position++;
    return byte === COMMA;
  }

  /** Reads a key and its colon. Undefined if it names no member. */
  member<Field>(members: MemberTable<Field>): Field | undefined {
    this.peek();
    const found = members.find(this.bytes, this.position);
    if (found === undefined) return members.byName.get(this.key());
    this.position += found.key.length;
    this.take(COLON);
    return found.field;
  }

  /** Reads a key and its colon. */
  key(): string {
    const { bytes } = this;
    const end = this.endOfPlainString();
    const start = this.position + 1;
    const length = end - start;
    let key: string;
    if (length > 0) {
      key = recallKey(bytes, start, length) ?? keepKey(bytes, start, length, this.latin1.slice(start, end));
      this.position = end + 1;
    } else {
      key = this.anyString();
    }
    this.take(COLON);
    return key;
  }

  string(): string {
    const end = this.endOfPlainString();
    if (end < 0) return this.anyString();
    const start = this.position + 1;
    this.position = end + 1;
    return this.latin1.slice(start, end);
  }

  /** A string, number or boolean. */
  scalar(): unknown {
    const byte = this.peek();
    if (byte === QUOTE) return this.string();
    if (byte === MINUS || (byte >= ZERO && byte <= NINE)) return this.number();
    if (this.takeWord("true")) return true;
    if (this.takeWord("false")) return false;
    throw UNUSUAL;
  }

  /** Moves past any value. A short text cannot nest deeply enough to trouble the stack. */
  skip(): void {
    const byte = this.peek();
    const isObject = byte === OPEN_BRACE;
    if (isObject || byte === OPEN_BRACKET) {
      for (let more = this.open(isObject); more; more = this.hasNext(isObject)) {
        if (isObject) this.key();
        this.skip();
      }
    } else if (byte === QUOTE || !this.takeWord("null")) {
      this.scalar();
    }
  }

  private take(byte: number): void {
    if (this.peek() !== byte) throw UNUSUAL;
    this.position++;
  }

  private takeWord(word: string): boolean {
    if (!this.latin1.startsWith(word, this.position)) return false;
    this.position += word.length;
    return true;
  }

  /** The place of the closing quote of the string that comes next. -1 unless it is all ASCII, with no escape. */
  private endOfPlainString(): number {
    if (this.peek() !== QUOTE) throw UNUSUAL;
    const { bytes } = this;
    for (let at = this.position + 1; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte === QUOTE) return at;
      if (byte < SPACE || byte === BACKSLASH || byte >= 0x80) break;
    }
    return -1;
  }

  private anyString(): string {
    const { bytes, latin1, position: start } = this;
    let text = "";
    let done = start + 1;
    let isSimple = true;
    let end = done;
    for (; end < bytes.length && bytes[end] !== QUOTE; end++) {
      const byte = bytes[end];
      if (byte === BACKSLASH) {
        const escaped = ESCAPES.get(bytes[++end]);
        if (escaped === undefined) isSimple = false;
        else if (isSimple) text += latin1.slice(done, end - 1) + escaped;
        done = end + 1;
      } else if (byte < SPACE || byte >= 0x80) {
        isSimple = false;
      }
    }
    if (end >= bytes.length) throw UNUSUAL;
    this.position = end + 1;
    return isSimple ? text + latin1.slice(done, end) : JSON.parse(decodeUtf8(bytes.subarray(start, end + 1)));
  }

  private number(): number {
    const { bytes, position: start } = this;
    let end = start;
    let count = 0;
    for (; end < bytes.length && bytes[end] >= ZERO && bytes[end] <= NINE; end++)
      count = count * 10 + bytes[end] - ZERO;
    const isCount = end === start + 1 || (end > start && end <= start + 15 && bytes[start] !== ZERO);
    if (isCount && end < bytes.length && bytes[end] !== 0x2e && (bytes[end] | 0x20) !== 0x65) {
      this.position = end;
      return count;
    }
    NUMBER.lastIndex = start;
    if (!NUMBER.test(this.latin1)) throw UNUSUAL;
    this.position = NUMBER.lastIndex;
    const digits = this.latin1.slice(start, this.position);
    // As a timestamp, a long run of nines needs its digits.
    if (digits.includes("999")) throw UNUSUAL;
    return Number(digits);
  }
}
