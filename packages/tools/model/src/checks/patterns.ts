import { isIdentifier } from "@swage/shapes";

export interface Pattern {
  /** From each label's name to whether it is greedy. */
  readonly labels: ReadonlyMap<string, boolean>;
  /** The names of the query parameters that it fixes. */
  readonly query: readonly string[];
}

/** Parses the `uri` of an http trait. A string is what is wrong with it. */
export function parseUri(uri: string): Pattern | string {
  if (!uri.startsWith("/")) return "must start with `/`";
  if (uri.endsWith("?")) return "must not end with `?`";
  if (uri.includes("#")) return "must not have a fragment";
  const [path] = uri.split("?", 1);
  const literals = uri.slice(path.length + 1);
  if (/[{}]/.test(literals)) return "must not have a label in its query string";
  const query = literals
    .split("&")
    .filter(Boolean)
    .map((pair) => pair.split("=", 1)[0]);
  if (new Set(query).size < query.length) return "has a query parameter twice";
  if (/\/\/[^/]/.test(path)) return "has an empty segment";
  const labels = new Map<string, boolean>();
  for (const segment of path.split("/").filter((segment) => /[{}]/.test(segment))) {
    const [, name = "", greedy] = /^\{(\w+)(\+?)\}$/.exec(segment) ?? [];
    if (!isIdentifier(name)) return `has the invalid segment ${segment}: a label is a whole segment, {name} or {name+}`;
    if (labels.has(name)) return `has the label {${name}} twice`;
    labels.set(name, greedy === "+");
  }
  return { labels, query };
}

/** Parses the `hostPrefix` of an endpoint trait. A string is what is wrong with it. */
export function parseHostPrefix(prefix: string): Pattern | string {
  const names = [...prefix.matchAll(/\{(\w+)\}/g)].map(([, name]) => name);
  const labels = new Map(names.map((name) => [name, false]));
  if (labels.size < names.length) return "has a label twice";
  if (prefix.includes("}{")) return "has two labels with nothing between them";
  const host = prefix.replace(/\{\w+\}/g, "x");
  return /^[A-Za-z\d][A-Za-z\d.-]*$/.test(host) && !host.includes("..")
    ? { labels, query: [] }
    : "is not the start of a host name";
}
