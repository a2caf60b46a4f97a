import { formatLocation, printable, type ValidationEvent } from "@swage/model";
import { isAtLeast } from "../events";

/** GitHub refuses a comment of more than 65,536 characters. */
const LONGEST = 60_000;
const HEADER = "| Severity | Shape | Message | Id | Place |\n| --- | --- | --- | --- | --- |\n";

/** For a pull request: a table of the events, with notes and suppressed ones folded away. */
export function formatMarkdown(events: readonly ValidationEvent[], summary: string): string {
  let room = LONGEST;
  const table = (events: readonly ValidationEvent[]): string => {
    const rows: string[] = [];
    for (const event of events) {
      const row = rowOf(event);
      room -= row.length;
      if (room < 0) break;
      rows.push(row);
    }
    const left = events.length - rows.length;
    return `${rows.length > 0 ? HEADER : ""}${rows.join("")}${left > 0 ? `\n${left} more did not fit.\n` : ""}`;
  };
  const major = events.filter(({ severity }) => isAtLeast(severity, "WARNING"));
  const minor = events.filter(({ severity }) => !isAtLeast(severity, "WARNING"));
  const parts = [`**${summary}**\n`];
  if (major.length > 0) parts.push(table(major));
  if (minor.length > 0)
    parts.push(
      `<details><summary>Notes and suppressed events (${minor.length})</summary>\n\n${table(minor)}\n</details>\n`,
    );
  return parts.join("\n");
}

function rowOf({ severity, shapeId, message, id, location, suppressionReason }: ValidationEvent): string {
  const place = location && (location.line > 0 ? formatLocation(location) : location.file);
  const said = suppressionReason === undefined ? message : `${message}\nReason: ${suppressionReason}`;
  return `| ${[severity, code(shapeId), said.split("\n").map(text).join("<br>"), code(id), code(place)].join(" | ")} |\n`;
}

/** A word that could be taken for markup, a link or a mention is shown as code. */
function text(line: string): string {
  return printable(line).replace(/\S+/g, (word) => (/[@#$&*_~`|<>[\]\\]|:\S|www\./.test(word) ? code(word) : word));
}

function code(content: string | undefined): string {
  if (!content) return "";
  const fence = "`".repeat((content.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0) + 1);
  const pad = fence.length > 1 ? " " : "";
  // Within a table even code needs its pipes escaped, and a backslash before one must not undo that.
  return fence + pad + printable(content).replace(/(\\*)\|/g, "$1$1\\|") + pad + fence;
}
