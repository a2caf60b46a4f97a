import { parseSyntax, type Span, type SyntaxTree } from "@swage/syntax";
import { type Position, TextDocument } from "vscode-languageserver-textdocument";
import { outlineOfAst } from "./ast-outline";
import { type Outline, outlineOfIdl } from "./outline";

export interface Place extends Span {
  readonly file: SourceFile;
}

/** Puts `text` in the place of what is there. */
export interface Edit extends Place {
  readonly text: string;
}

/** One version of one file. What is derived from its text is worked out when it is first needed. */
export class SourceFile {
  #document?: TextDocument;
  #tree?: SyntaxTree;
  #outline?: Outline;

  constructor(
    readonly path: string,
    readonly text: string,
    /** The file as it last was in version 1, if it has been changed to version 2 in the editor. */
    readonly former?: SourceFile,
  ) {}

  get isJson(): boolean {
    return /\.json$/i.test(this.path) || /^\s*\{/.test(this.text);
  }

  /** Whether it is built in or lies in a .jar, so that an editor cannot open its path. */
  get isPacked(): boolean {
    return /(?:^<built-in>|\.jar)!\//i.test(this.path);
  }

  /** A JSON file's is empty. */
  get tree(): SyntaxTree {
    this.#tree ??= parseSyntax(this.isJson ? "" : this.text);
    return this.#tree;
  }

  get outline(): Outline {
    this.#outline ??= this.isJson ? outlineOfAst(this.text) : outlineOfIdl(this.tree);
    return this.#outline;
  }

  get lineEnd(): string {
    return /\r\n?|\n/.exec(this.text)?.[0] ?? "\n";
  }

  /** The next version of this file. */
  edited(text: string): SourceFile {
    const wasVersion1 = this.outline.version === 1 && this.outline.versionNode !== undefined;
    return new SourceFile(this.path, text, wasVersion1 ? new SourceFile(this.path, this.text) : this.former);
  }

  slice({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  /** The text of a line up to `offset`. */
  lineBefore(offset: number): string {
    return this.text.slice(offset - this.positionAt(offset).character, offset);
  }

  /** The text of a line from `offset` on, without its line end. */
  lineAfter(offset: number): string {
    const rest = /[^\r\n]*/y;
    rest.lastIndex = offset;
    return rest.exec(this.text)?.[0] ?? "";
  }

  positionAt(offset: number): Position {
    return this.#lines().positionAt(offset);
  }

  offsetAt(position: Position): number {
    return this.#lines().offsetAt(position);
  }

  /** A line break in `text` becomes this file's. */
  replace({ start, end }: Span, text: string): Edit {
    return { file: this, start, end, text: text.replace(/\r?\n/g, this.lineEnd) };
  }

  insert(offset: number, text: string): Edit {
    return this.replace({ start: offset, end: offset }, text);
  }

  #lines(): TextDocument {
    this.#document ??= TextDocument.create(this.path, "", 0, this.text);
    return this.#document;
  }
}
