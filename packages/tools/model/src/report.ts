import type { SourceLocation } from "@swage/shapes";
import type { Diagnostic } from "./diagnostics";
import type { Finding, ValidationEvent } from "./events";
import type { Source } from "./source";

type Subject = Partial<Pick<Finding, "id" | "shapeId" | "onLoad" | "severity">>;

/** Collects the problems that parsing and merging find. */
export class Report {
  readonly findings: Finding[] = [];

  error(location: SourceLocation, message: string, subject?: Subject): void {
    this.findings.push({ severity: "ERROR", id: "Model", message, location, onLoad: "error", ...subject });
  }

  warning(location: SourceLocation, message: string, subject?: Subject): void {
    this.findings.push({ severity: "WARNING", id: "Model", message, location, onLoad: "warning", ...subject });
  }
}

/** In the order of the files, and of the text in each. */
export function inSourceOrder<Event extends Pick<ValidationEvent, "location">>(
  events: readonly Event[],
  files: readonly { readonly file: string }[],
): Event[] {
  const order = new Map(files.map(({ file }, index) => [file, index]));
  const placed = events.map((event) => {
    const { file = "", line = 0, column = 0 } = event.location ?? {};
    return { event, rank: order.get(file) ?? -1, line, column };
  });
  return placed.sort((a, b) => a.rank - b.rank || a.line - b.line || a.column - b.column).map(({ event }) => event);
}

/** What a load says. A problem that is met again, as through each user of a mixin, is kept once. */
export function diagnosticsOf(findings: readonly Finding[], sources: readonly Source[]): Diagnostic[] {
  const byFile = new Map(sources.map((source) => [source.file, source]));
  const found = new Map<string, Diagnostic>();
  for (const { onLoad: severity, location, message } of findings) {
    if (!severity || !location) continue;
    const { file, line, column } = location;
    const diagnostic = byFile.get(file)?.diagnose(severity, location, message);
    found.set(`${line}:${column}:${file}:${message}`, diagnostic ?? { severity, message, location });
  }
  return inSourceOrder([...found.values()], sources);
}
