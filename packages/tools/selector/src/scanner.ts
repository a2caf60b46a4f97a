/** A selector or message template that cannot be read. The message shows the line at fault, with a caret. */
export class SelectorSyntaxError extends Error {
  override readonly name = "SelectorSyntaxError";
  /** Lines and columns count from 1. */
  readonly line: number;
  readonly column: number;
  /** The cause and its place, on one line. */
  readonly reason: string;

  constructor(text: string, offset: number, cause: string) {
    const lines = text.slice(0, offset).split(/\r\n?|\n/);
    const before = lines[lines.length - 1];
    const after = /^.{0,100}/.exec(text.slice(offset))?.[0];
    const reason = `${cause}, at ${/[\r\n]/.test(text.trimEnd()) ? `line ${lines.length}, ` : ""}column ${before.length + 1}`;
    const shown = before.slice(-100);
    super(`${reason}\n  ${shown}${after}\n  ${shown.replace(/[^\t]/gu, " ")}^`);
    this.line = lines.length;
    this.column = before.length + 1;
    this.reason = reason;
  }
}

const SPACE = /(?:[ \t\r\n]+|\/\/[^\r\n]*)*/y;
const IDENTIFIER = /(?:[A-Za-z]|_+[A-Za-z\d])\w*/y;
const NUMBER = /-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const SHAPE_ID = /[A-Za-z_]\w*(?:\.[A-Za-z_]\w*)*(?:#[A-Za-z_]\w*)?/y;

/** Reads tokens, passing over the white space and comments before each. */
export class Scanner {
  constructor(
    readonly text: string,
    public offset = 0,
  ) {}

  /** The offset of the next token. */
  start(): number {
    SPACE.lastIndex = this.offset;
    SPACE.test(this.text);
    this.offset = SPACE.lastIndex;
    return this.offset;
  }

  /** The next character, or "" at the end. */
  peek(): string {
    return this.text.charAt(this.start());
  }

  take(token: string): boolean {
    if (!this.text.startsWith(token, this.start())) return false;
    this.offset += token.length;
    return true;
  }

  expect(token: string, wanted = `\`${token}\``): void {
    if (!this.take(token)) throw this.unexpected(wanted);
  }

  identifier(wanted: string): string {
    return this.#match(IDENTIFIER, wanted);
  }

  /** Quoted text, a number or a shape id. */
  value(): string {
    const quote = this.peek();
    if (quote !== "'" && quote !== '"') return this.#match(/[-\d]/.test(quote) ? NUMBER : SHAPE_ID, "a value");
    const end = this.text.indexOf(quote, this.offset + 1);
    if (end < 0) throw this.error(`the text has no closing ${quote}`);
    const text = this.text.slice(this.offset + 1, end);
    this.offset = end + 1;
    return text;
  }

  /** One or more items, with `separator` between them. */
  list<T>(separator: string, item: () => T): T[] {
    const items = [item()];
    while (this.take(separator)) items.push(item());
    return items;
  }

  error(cause: string, offset = this.offset): SelectorSyntaxError {
    return new SelectorSyntaxError(this.text, offset, cause);
  }

  unexpected(wanted: string): SelectorSyntaxError {
    const code = this.text.codePointAt(this.start());
    return this.error(
      `expected ${wanted} but found ${code === undefined ? "the end" : `\`${String.fromCodePoint(code)}\``}`,
    );
  }

  #match(pattern: RegExp, wanted: string): string {
    pattern.lastIndex = this.start();
    const found = pattern.exec(this.text);
    if (!found) throw this.unexpected(wanted);
    this.offset = pattern.lastIndex;
    return found[0];
  }
}
