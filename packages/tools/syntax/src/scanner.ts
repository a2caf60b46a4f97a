import { describeCharacter, SyntaxFault } from "./fault";
import type { Comment, IdNode, NameNode, Span, SyntaxProblem } from "./tree";

const IDENTIFIER = /(?:[A-Za-z]|_+[A-Za-z\d])\w*/y;
const BLANKS = /[ \t\r\n,]*/y;
const REST_OF_LINE = /[^\r\n]*/y;

/** Called on entering an array or object, with the number of those around it. Returns that number plus one, or throws. */
export type Descend = (depth: number, offset: number) => number;

/** A cursor over IDL text. White space is part of the grammar, so nothing is skipped unasked. */
export class Scanner {
  offset = 0;
  readonly comments: Comment[] = [];
  readonly problems: SyntaxProblem[] = [];
  /** Whether the statement in hand has had a fault. What else seems wrong in it may only follow from that. */
  broken = false;
  /** The last string that ran over a line break, as one with no closing quote does. */
  runaway: Span | undefined;
  /** Set once nothing more in the file can be told from the effects of an earlier fault. */
  muted = false;
  /** The `///` lines that were passed and have not been claimed by a shape or member. */
  #docs: Comment[] | undefined;

  constructor(
    readonly text: string,
    readonly descend: Descend,
  ) {}

  get atEnd(): boolean {
    return this.offset >= this.text.length;
  }

  /** The next character, or "" at the end. */
  peek(): string {
    return this.text.charAt(this.offset);
  }

  at(text: string): boolean {
    return this.text.startsWith(text, this.offset);
  }

  take(character: string): boolean {
    if (this.text.charAt(this.offset) !== character) return false;
    this.offset++;
    return true;
  }

  expect(character: string): void {
    if (!this.take(character)) throw this.expected(`\`${character}\``);
  }

  expectColon(): void {
    if (this.at(":=") || !this.take(":")) throw this.expected("`:`");
  }

  /** Passes what a sticky pattern matches, and tells whether it did. */
  skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset;
    if (!pattern.test(this.text)) return false;
    this.offset = pattern.lastIndex;
    return true;
  }

  /** The identifier that comes next, which is left unread. */
  peekWord(): string | undefined {
    IDENTIFIER.lastIndex = this.offset;
    return IDENTIFIER.test(this.text) ? this.text.slice(this.offset, IDENTIFIER.lastIndex) : undefined;
  }

  keyword(word: string): boolean {
    if (!this.at(word) || this.peekWord() !== word) return false;
    this.offset += word.length;
    return true;
  }

  name(what: string): NameNode {
    const start = this.offset;
    this.#identifier(what);
    return { kind: "name", start, end: this.offset, text: this.text.slice(start, this.offset) };
  }

  namespace(what: string): NameNode {
    const start = this.offset;
    this.#dotted(what);
    return { kind: "name", start, end: this.offset, text: this.text.slice(start, this.offset) };
  }

  shapeId(what: string): IdNode {
    const start = this.offset;
    this.#dotted(what);
    if (this.take("#")) this.#identifier("a shape name after `#`");
    if (this.take("$")) this.#identifier("a member name after `$`");
    return { kind: "id", start, end: this.offset, text: this.text.slice(start, this.offset) };
  }

  spaces(): void {
    for (let next = this.peek(); next === " " || next === "\t"; next = this.peek()) this.offset++;
  }

  expectSpaces(): void {
    const start = this.offset;
    this.spaces();
    if (this.offset === start) throw this.expected("a space");
  }

  /** Skips spaces, line breaks, commas and comments. */
  whitespace(): void {
    // Nothing past `/` in ASCII can start white space.
    if (this.text.charCodeAt(this.offset) > 0x2f) return;
    do this.skip(BLANKS);
    while (this.#comment());
  }

  expectWhitespace(): void {
    const start = this.offset;
    this.whitespace();
    if (this.offset === start) throw this.expected("white space");
  }

  /** Takes the end of the line, and the white space after it. */
  lineBreak(): void {
    this.spaces();
    this.#comment();
    this.dropDocs();
    if (!"\r\n".includes(this.peek())) throw this.expected("a line break");
    this.whitespace();
  }

  /** Tells what `look` finds, and leaves the text unread. */
  lookAhead(look: () => boolean): boolean {
    const { offset } = this;
    const { length } = this.problems;
    const found = look();
    this.offset = offset;
    this.problems.length = length;
    return found;
  }

  takeDocs(): Comment[] | undefined {
    const docs = this.#docs;
    this.#docs = undefined;
    return docs;
  }

  /** Warns of a documentation comment that is in no place to document anything. */
  dropDocs(): void {
    const docs = this.takeDocs();
    if (!docs) return;
    const message = "this `///` comment is ignored: put it before a shape or member and its traits";
    this.report(docs[0].start, message, "warning");
  }

  expected(what: string): SyntaxFault {
    const word = this.peekWord()?.slice(0, 60) ?? (this.at(":=") ? ":=" : undefined);
    const found = word ? `\`${word}\`` : this.at("//") ? "a comment" : describeCharacter(this.text, this.offset);
    return new SyntaxFault(this.offset, `expected ${what}, found ${found}`);
  }

  report(offset: number, message: string, severity: SyntaxProblem["severity"] = "error"): void {
    if (!this.broken && !this.muted) this.problems.push({ severity, offset, message });
  }

  #identifier(what: string): void {
    if (!this.skip(IDENTIFIER)) throw this.expected(what);
  }

  #dotted(what: string): void {
    this.#identifier(what);
    while (this.take(".")) this.#identifier("a name after `.`");
  }

  #comment(): boolean {
    const start = this.offset;
    if (!this.at("//")) return false;
    this.skip(REST_OF_LINE);
    const comment = { start, end: this.offset, text: this.text.slice(start, this.offset) };
    // Recovery and `lookAhead` go back over text.
    while ((this.comments.at(-1)?.start ?? -1) >= start) this.comments.pop();
    this.comments.push(comment);
    if (comment.text[2] === "/" && !this.#docs?.push(comment)) this.#docs = [comment];
    return true;
  }
}
