import { type Diagnostic, ModelError, Source } from "@swage/model";
import { parseSyntax } from "@swage/syntax";
import { Printer } from "./printer";
import { printFile } from "./statements";

/** A comment that moves can change how its neighbours are laid out, so the result is formatted again until it stays. */
const MOST_PASSES = 5;

export interface FormatOptions {
  /** The name that diagnostics show. */
  readonly file?: string;
  /** Told of each `///` line that was documentation by accident, and is now a plain comment. */
  readonly onWarning?: (warning: Diagnostic) => void;
}

/** Formats the text of a `.smithy` file, and keeps its CRLF and byte-order mark. A syntax error is a `ModelError`. */
export function formatIdl(text: string, { file = "model.smithy", onWarning }: FormatOptions = {}): string {
  let source = new Source(file, text);
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const formatted = formatOnce(source, onWarning);
    if (formatted === source.text) break;
    source = new Source(file, formatted);
  }
  const lines = usesCrlf(text) ? source.text.replaceAll("\n", "\r\n") : source.text;
  return text.startsWith("\ufeff") ? `\ufeff${lines}` : lines;
}

function formatOnce(source: Source, onWarning: FormatOptions["onWarning"]): string {
  const tree = parseSyntax(source.text);
  const errors = tree.problems.filter(({ severity }) => severity === "error");
  if (errors.length > 0) {
    throw new ModelError(errors.map(({ offset, message }) => source.diagnose("error", source.locate(offset), message)));
  }
  const printer = new Printer(tree, source);
  const formatted = printFile(printer);
  for (const { start } of printer.demoted) {
    const message = "this `///` comment documented what follows it, and is now a plain comment";
    onWarning?.(source.diagnose("warning", source.locate(start), message));
  }
  return formatted;
}

/** Where line ends are mixed, the commoner wins. */
function usesCrlf(text: string): boolean {
  const crlf = text.split("\r\n").length - 1;
  return crlf > 0 && crlf * 2 >= text.split("\n").length - 1;
}
