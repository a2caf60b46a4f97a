import { formatIdl } from "@swage/format";
import type { Edit, SourceFile } from "../project/source-file";

/** One edit, of the lines from the first that changes to the last. None for a file with a syntax error. */
export function formatting(file: SourceFile): Edit[] {
  if (file.isJson || file.tree.problems.some(({ severity }) => severity === "error")) return [];
  const [before, after] = [file.text, formatIdl(file.text)].map((text) => text.split(/(?<=\n)/));
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) head++;
  let tail = 0;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const start = before.slice(0, head).join("").length;
  const [old, text] = [before, after].map((lines) => lines.slice(head, lines.length - tail).join(""));
  return old === text ? [] : [{ file, start, end: start + old.length, text }];
}
