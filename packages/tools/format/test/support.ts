import { formatIdl } from "@swage/format";
import { mergeSources } from "@swage/model";
import { parseSyntax } from "@swage/syntax";

const astOf = (text: string) => mergeSources([{ file: "a.smithy", text }]).model.toJson();

/** The words of each comment, but for those beside or above a `use`, which may go with it. */
function commentsOf(text: string) {
  const rest = text.replace(/(^[ \t]*\/\/.*\r?\n)*^[ \t]*use[ \t].*/gm, "");
  return parseSyntax(rest).comments.map((comment) => comment.text.replace(/^[/\s]+|\s+$/g, ""));
}

/** What is wrong with the way that a text is formatted. */
export function faultsOf(text: string) {
  let warned = false;
  const formatted = formatIdl(text, { onWarning: () => (warned = true) });
  const kept = parseSyntax(formatted).comments.map((comment) => comment.text.replace(/^[/\s]+|\s+$/g, ""));
  const lost = commentsOf(text).filter((comment) => !kept.includes(comment) || !kept.splice(kept.indexOf(comment), 1));
  return [
    ...(formatIdl(formatted) === formatted ? [] : ["unstable"]),
    ...(astOf(formatted) === astOf(text) ? [] : [warned ? "documentation demoted" : "model changed"]),
    ...lost.map((comment) => `lost ${comment}`),
  ];
}
