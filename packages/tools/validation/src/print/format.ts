import type { ModelSource, Severity, ValidationEvent } from "@swage/model";
import { isAtLeast, SEVERITIES } from "../events";
import { formatJson } from "./json";
import { formatMarkdown } from "./markdown";
import { formatSarif } from "./sarif";
import { formatText } from "./text";

export interface FormatOptions {
  /** The default is `text`. */
  readonly format?: "text" | "json" | "sarif" | "markdown" | undefined;
  /** The least severity to show. The default is `WARNING` for text, and every event for the others. */
  readonly severity?: Severity | undefined;
  /** For text: the files whose lines it quotes. */
  readonly sources?: readonly ModelSource[] | undefined;
  /** For text: whether to use a terminal's colours. */
  readonly color?: boolean | undefined;
  /** For SARIF: the folder that file names are made relative to. */
  readonly root?: string | undefined;
}

/** Events as text that ends in a line break, or as "" where there is none to show to people. */
export function formatEvents(events: readonly ValidationEvent[], options: FormatOptions = {}): string {
  const { format = "text", sources = [], color = false, root } = options;
  const least = options.severity ?? (format === "text" ? "WARNING" : "SUPPRESSED");
  const shown = events.filter(({ severity }) => isAtLeast(severity, least));
  if (format === "text") return formatText(shown, sources, color);
  if (format === "markdown") return formatMarkdown(shown, countEvents(shown) || "Nothing to report");
  return format === "json" ? formatJson(shown) : formatSarif(shown, root);
}

/** Such as "1 error, 2 warnings", or "" for no events. */
export function countEvents(events: readonly ValidationEvent[]): string {
  const counts = SEVERITIES.toReversed().flatMap((wanted) => {
    const { length } = events.filter(({ severity }) => severity === wanted);
    const plural = length === 1 || wanted === "SUPPRESSED" ? "" : "s";
    return length > 0 ? [`${length} ${wanted.toLowerCase()}${plural}`] : [];
  });
  return counts.join(", ");
}
