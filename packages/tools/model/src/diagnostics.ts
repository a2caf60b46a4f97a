import type { SourceLocation } from "@swage/shapes";

export interface Diagnostic {
  readonly severity: "error" | "warning";
  readonly message: string;
  /** Line and column are 0 for a problem with a file as a whole. */
  readonly location: SourceLocation;
  /** The text of the line that `location` is on. */
  readonly sourceLine?: string;
}

/** Source that is shown on each side of the caret, since a minified file is one long line. */
const CONTEXT = 100;

/** `file:line:column: severity: message`, then the source line and a caret. */
export function formatDiagnostic({ severity, message, location, sourceLine }: Diagnostic): string {
  const { file, line } = location;
  const heading = printable(`${line > 0 ? formatLocation(location) : file}: ${severity}: ${message}`);
  return sourceLine === undefined ? heading : `${heading}\n${formatExcerpt(sourceLine, location)}`;
}

/** A numbered source line, and a caret under the column. */
export function formatExcerpt(sourceLine: string, { line, column }: SourceLocation): string {
  const start = Math.max(0, column - 1 - CONTEXT);
  const end = column - 1 + CONTEXT;
  const before = printable((start > 0 ? "..." : "") + sourceLine.slice(start, column - 1));
  const after = printable(sourceLine.slice(column - 1, end) + (end < sourceLine.length ? "..." : ""));
  const gutter = " ".repeat(`${line}`.length);
  return `  ${line} | ${before}${after}\n  ${gutter} | ${before.replace(/[^\t]/gu, " ")}^`;
}

/** Keeps a model's text from sending control codes to a terminal. */
export function printable(text: string): string {
  return text.replace(/(?!\t)\p{Cc}/gu, "\ufffd");
}

/** A model that cannot be used. `diagnostics` has every error that was found, and the warnings. */
export class ModelError extends Error {
  override readonly name = "ModelError";
  declare readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map(formatDiagnostic).join("\n\n"));
    // Not enumerable, so that an uncaught error does not print each problem twice.
    Object.defineProperty(this, "diagnostics", { value: diagnostics });
  }
}

export function fileError(file: string, message: string): ModelError {
  return new ModelError([{ severity: "error", message, location: { file, line: 0, column: 0 } }]);
}

export function formatLocation({ file, line, column }: SourceLocation): string {
  return `${file}:${line}:${column}`;
}
