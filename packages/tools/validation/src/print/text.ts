import {
  formatExcerpt,
  formatLocation,
  type ModelSource,
  printable,
  type Severity,
  type Source,
  type SourceLocation,
  sourceOf,
  type ValidationEvent,
} from "@swage/model";

const COLOURS: Record<Severity, string> = {
  ERROR: "1;31",
  DANGER: "1;35",
  WARNING: "1;33",
  NOTE: "1;36",
  SUPPRESSED: "2",
};

/** For people: `file:line:column: severity: message [id]`, then the source line and a caret. */
export function formatText(
  events: readonly ValidationEvent[],
  sources: readonly ModelSource[],
  color: boolean,
): string {
  const paint = (code: string, text: string): string => (color ? `\x1b[${code}m${text}\x1b[0m` : text);
  const texts = new Map(sources.map((source) => [source.file, source]));
  const indexed = new Map<ModelSource, Source>();
  const lineOf = (location: SourceLocation): string | undefined => {
    const text = texts.get(location.file);
    if (!text || location.line === 0) return undefined;
    const source = indexed.get(text) ?? sourceOf(text);
    indexed.set(text, source);
    return source.diagnose("error", location, "").sourceLine;
  };
  const blocks = events.map(({ severity, id, shapeId, message, location, suppressionReason }) => {
    const place = location ? `${printable(location.line > 0 ? formatLocation(location) : location.file)}: ` : "";
    const label = paint(COLOURS[severity], `${severity.toLowerCase()}:`);
    const tag = paint("2", printable(`[${id}${shapeId === undefined ? "" : ` on ${shapeId}`}]`));
    const block = [`${place}${label} ${message.split("\n").map(printable).join("\n  ")} ${tag}`];
    const source = location && lineOf(location);
    if (location && source !== undefined) {
      block.push(formatExcerpt(source, location).replace(/\^$/, paint(COLOURS[severity], "^")));
    }
    if (suppressionReason !== undefined) block.push(`  reason: ${printable(suppressionReason)}`);
    return `${block.join("\n")}\n`;
  });
  return blocks.join("\n");
}
