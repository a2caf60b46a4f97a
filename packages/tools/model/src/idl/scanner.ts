import type { Report } from "../report";
import type { SourceLocation } from "../shapes";
import { describeCharacter, type Source, SyntaxFault } from "../source";

const IDENTIFIER = /(?:[A-Za-z]|_+[A-Za-z\d])\w*/y;
const SPACES = /[ \t]+/y;
const BLANKS = /[ \t\n,]+/y;
const COMMENT = /\/\/[^\n]*/y;

interface DocComment {
  readonly offset: number;
  text: string;
}

/** A cursor over IDL text. White space is part of the grammar, so nothing is skipped unasked. */
export class Scanner {
  offset = 0;
  readonly text: string;
  /** The `///` lines that were passed and have not been claimed by a shape or member. */
  #docs: DocComment | undefined;

  constructor(
    private readonly source: Source,
    private readonly report: Report,
  ) {
    this.text = source.text;
  }

  get atEnd(): boolean {
    return this.offset >= this.text.length;
  }

  location(offset = this.offset): SourceLocation {
    return this.source.locate(offset);
  }

  at(text: string): boolean {
    return this.text.startsWith(text, this.offset);
  }

  take(text: string): boolean {
    if (!this.at(text)) return false;
    this.offset += text.length;
    return true;
  }

  expect(text: string): void {
    if (!this.take(text)) throw this.expected(`\`${text}\``);
  }

  /** Takes what a sticky pattern matches. */
  match(pattern: RegExp): string | undefined {
    const start = this.offset;
    pattern.lastIndex = start;
    if (!pattern.test(this.text)) return undefined;
    this.offset = pattern.lastIndex;
    return this.text.slice(start, this.offset);
  }

  /** The identifier that comes next, which is left unread. */
  peekWord(): string | undefined {
    const start = this.offset;
    const word = this.match(IDENTIFIER);
    this.offset = start;
    return word;
  }

  keyword(word: string): boolean {
    return this.peekWord() === word && this.take(word);
  }

  identifier(what: string): string {
    const name = this.match(IDENTIFIER);
    if (name === undefined) throw this.expected(what);
    return name;
  }

  namespace(what: string): string {
    let name = this.identifier(what);
    while (this.take(".")) name += `.${this.identifier("a name after `.`")}`;
    return name;
  }

  /** A shape id as it is written: relative or absolute, of a shape or a member. */
  shapeId(what: string): string {
    let id = this.namespace(what);
    if (this.take("#")) id += `#${this.identifier("a shape name after `#`")}`;
    if (this.take("$")) id += `$${this.identifier("a member name after `$`")}`;
    return id;
  }

  spaces(): void {
    this.match(SPACES);
  }

  expectSpaces(): void {
    if (!this.match(SPACES)) throw this.expected("a space");
  }

  /** Skips spaces, line breaks, commas and comments. */
  whitespace(): void {
    do this.match(BLANKS);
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
    if (!this.atEnd && !this.at("\n")) throw this.expected("a line break");
    this.whitespace();
  }

  takeDocs(): DocComment | undefined {
    const docs = this.#docs;
    this.#docs = undefined;
    return docs;
  }

  /** Warns of a documentation comment that is in no place to document anything. */
  dropDocs(docs = this.takeDocs()): void {
    if (docs)
      this.warning(docs.offset, "this `///` comment is ignored: put it before a shape or member and its traits");
  }

  expected(what: string): SyntaxFault {
    const word = this.peekWord()?.slice(0, 60) ?? (this.at(":=") ? ":=" : undefined);
    const found = word ? `\`${word}\`` : this.at("//") ? "a comment" : describeCharacter(this.text, this.offset);
    return new SyntaxFault(this.offset, `expected ${what}, found ${found}`);
  }

  /** Reports a mistake that parsing can go on from. */
  error(offset: number, message: string): void {
    this.report.error(this.location(offset), message);
  }

  warning(offset: number, message: string): void {
    this.report.warning(this.location(offset), message);
  }

  #comment(): boolean {
    const offset = this.offset;
    const comment = this.match(COMMENT);
    if (comment?.startsWith("///")) {
      const text = comment.slice(comment[3] === " " ? 4 : 3);
      if (this.#docs) this.#docs.text += `\n${text}`;
      else this.#docs = { offset, text };
    }
    return comment !== undefined;
  }
}
