import type { Source } from "@swage/model";
import { type Comment, commentsIn, type Span, type SyntaxNode, type SyntaxTree, walk } from "@swage/syntax";

/** A tree that has no errors, and the ways to look at its text and comments. */
export class Printer {
  /** The `///` lines that were documentation, and have been printed as plain comments. */
  readonly demoted: Comment[] = [];
  readonly #documenting = new Set<Comment>();

  constructor(
    readonly tree: SyntaxTree,
    private readonly source: Source,
  ) {
    walk(tree.statements, (node) => {
      if ("docs" in node) for (const comment of node.docs ?? []) this.#documenting.add(comment);
    });
  }

  /** A node as it is written. */
  text(node: SyntaxNode | undefined): string {
    return node ? this.tree.text.slice(node.start, node.end) : "";
  }

  lineOf(offset: number): number {
    return this.source.locate(offset).line;
  }

  /** How many lines below the end of `node` a comment is. */
  linesBelow(node: Pick<Span, "end">, comment: Comment): number {
    return this.lineOf(comment.start) - this.lineOf(node.end);
  }

  comments(start: number, end: number): Comment[] {
    return commentsIn(this.tree, start, end);
  }

  /** A comment with the slashes that it has, and a space after them. */
  kept = (comment: Comment): string => {
    const { text } = comment;
    if (!isDocComment(comment)) return spaced("//", trimEnd(text.slice(2)));
    // The spaces that end a line of documentation are in the model, and mean a line break in Markdown.
    const content = this.#documenting.has(comment) && text !== "/// " ? text.slice(3) : trimEnd(text.slice(3));
    return isBanner(comment) ? `///${content}` : spaced("///", content);
  };

  /** A comment with two slashes, for a place where three would be wrong. A banner keeps all of its own. */
  plain = (comment: Comment): string => {
    if (this.#documenting.has(comment)) this.demoted.push(comment);
    return spaced("//", trimEnd(comment.text.slice(isDocComment(comment) && !isBanner(comment) ? 3 : 2)));
  };
}

export function isDocComment({ text }: Comment): boolean {
  return text.startsWith("///");
}

export function isBanner({ text }: Comment): boolean {
  return text.startsWith("////");
}

function spaced(slashes: string, content: string): string {
  return /^[^ \t]/.test(content) ? `${slashes} ${content}` : slashes + content;
}

function trimEnd(text: string): string {
  let end = text.length;
  while (text[end - 1] === " " || text[end - 1] === "\t") end--;
  return text.slice(0, end);
}
