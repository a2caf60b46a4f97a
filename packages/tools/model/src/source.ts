import type { Diagnostic } from "./diagnostics";
import type { SourceLocation } from "./shapes";

/** The text of one file, with line ends made uniform, and the way from an offset in it to a line and column. */
export class Source {
  readonly text: string;
  readonly #lineStarts = [0];

  constructor(
    readonly file: string,
    text: string,
  ) {
    this.text = text.replace(/^\ufeff+/, "").replace(/\r\n?/g, "\n");
    for (let end = this.text.indexOf("\n"); end >= 0; end = this.text.indexOf("\n", end + 1)) {
      this.#lineStarts.push(end + 1);
    }
  }

  locate(offset: number): SourceLocation {
    let low = 0;
    let high = this.#lineStarts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.#lineStarts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { file: this.file, line: low + 1, column: offset - this.#lineStarts[low] + 1 };
  }

  diagnose(severity: Diagnostic["severity"], location: SourceLocation, message: string): Diagnostic {
    const next = this.#lineStarts[location.line] ?? this.text.length + 1;
    const sourceLine = this.text.slice(this.#lineStarts[location.line - 1], next - 1);
    return { severity, message, location, sourceLine };
  }
}

/** Thrown by a parser to give up on what it is reading. */
export class SyntaxFault {
  constructor(
    readonly offset: number,
    readonly message: string,
  ) {}
}

export function duplicateKey(key: string, offset: number): SyntaxFault {
  return new SyntaxFault(offset, `the key ${JSON.stringify(key)} is given twice`);
}

/** The character at `offset` as a message shows it. */
export function describeCharacter(text: string, offset: number): string {
  const code = text.codePointAt(offset);
  if (code === undefined) return "the end of the file";
  if (code === 0x0a) return "a line break";
  if (code === 0x20) return "a space";
  const character = String.fromCodePoint(code);
  if (code > 0x20 && code < 0x7f) return `\`${character}\``;
  const number = `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  if (code === 0xfeff) return `a byte-order mark (${number})`;
  if (/\p{Zs}/u.test(character)) return `a special space (${number})`;
  return /\p{C}/u.test(character) ? `an invisible character (${number})` : `\`${character}\` (${number})`;
}
