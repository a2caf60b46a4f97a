import type { SourceLocation } from "@swage/shapes";
import { SyntaxFault } from "@swage/syntax";
import type { Diagnostic } from "./diagnostics";

export { describeCharacter, SyntaxFault } from "@swage/syntax";

/** The text of one file, with line ends made uniform, and the way from an offset in it to a line and column. */
export class Source {
  readonly text: string;
  readonly #lineStarts = [0];

  constructor(
    readonly file: string,
    text: string,
  ) {
    const plain = text.replace(/^\ufeff+/, "");
    const uniform = plain.includes("\r") ? plain.replace(/\r\n?/g, "\n") : plain;
    const starts = this.#lineStarts;
    for (let end = uniform.indexOf("\n"); end >= 0; end = uniform.indexOf("\n", end + 1)) starts.push(end + 1);
    this.text = uniform;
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

  offsetOf({ line, column }: SourceLocation): number {
    return this.#lineStarts[line - 1] + column - 1;
  }

  diagnose(severity: Diagnostic["severity"], location: SourceLocation, message: string): Diagnostic {
    const next = this.#lineStarts[location.line] ?? this.text.length + 1;
    const sourceLine = this.text.slice(this.#lineStarts[location.line - 1], next - 1);
    return { severity, message, location, sourceLine };
  }
}

export function duplicateKey(key: string, offset: number): SyntaxFault {
  return new SyntaxFault(offset, `the key ${JSON.stringify(key)} is given twice`);
}
