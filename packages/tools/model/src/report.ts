import type { SourceLocation } from "@swage/shapes";
import type { Diagnostic } from "./diagnostics";
import type { Source } from "./source";

/** Collects the problems of one load. */
export class Report {
  readonly #sources: ReadonlyMap<string, Source>;
  readonly #found = new Map<string, Diagnostic>();

  constructor(sources: readonly Source[]) {
    this.#sources = new Map(sources.map((source) => [source.file, source]));
  }

  error(location: SourceLocation, message: string): void {
    this.add("error", location, message);
  }

  warning(location: SourceLocation, message: string): void {
    this.add("warning", location, message);
  }

  /** A problem that is met again, as through each user of a mixin, is kept once. */
  add(severity: Diagnostic["severity"], location: SourceLocation, message: string): void {
    const { file, line, column } = location;
    const diagnostic = this.#sources.get(file)?.diagnose(severity, location, message);
    this.#found.set(`${line}:${column}:${file}:${message}`, diagnostic ?? { severity, message, location });
  }

  /** In the order of the files, and of the text in each. */
  diagnostics(): Diagnostic[] {
    const order = new Map([...this.#sources.keys()].map((file, index) => [file, index]));
    const rank = ({ file }: SourceLocation): number => order.get(file) ?? -1;
    return [...this.#found.values()].sort(
      ({ location: a }, { location: b }) => rank(a) - rank(b) || a.line - b.line || a.column - b.column,
    );
  }
}
