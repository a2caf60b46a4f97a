import type { QueryParameterBag } from "@smithy/types";
import { expectWellFormed, type Fields, type Limits, ON_NODE, setField, textWriter } from "@swage/codec";
import { elementOf, type Member } from "@swage/schema";
import { escapeUri, type HttpRequest } from "@swage/transport";
import { type Bindings, eachPresent } from "./bindings";
import { eachEntry, mapItems } from "./collections";
import { templateWriter } from "./labels";

function escapeLabel(text: string, greedy: boolean): string {
  if (ON_NODE && greedy && !/[^\w.~/-]/.test(text)) return text;
  return greedy ? text.replace(/[^\w.~/-]+/g, escapeUri) : escapeUri(text);
}

function parameterWriter(
  member: Member,
  limits: Limits,
): (value: unknown, query: QueryParameterBag, name: string) => void {
  const isList = member.target.kind === "list";
  const text = textWriter(isList ? elementOf(member.target) : member, "date-time", limits);
  const write = (value: unknown): string => expectWellFormed(text(value));
  return (value, query, name) => {
    const written = isList ? mapItems(member.target, value, write) : write(value);
    if (!isList || written.length > 0) setField(query, name, written);
  };
}

function queryWriter(member: Member, limits: Limits): (value: unknown, query: QueryParameterBag) => void {
  const name = member.traits.httpQuery;
  if (name !== undefined) {
    const write = parameterWriter(member, limits);
    return (value, query) => write(value, query, name);
  }
  const write = parameterWriter(elementOf(member.target), limits);
  return (map, query) =>
    eachEntry(member.target, map, (key, value) => {
      if (!Object.hasOwn(query, key)) write(value, query, expectWellFormed(key));
    });
}

function parseLiterals(search: string): QueryParameterBag {
  const pairs = search.split("&").filter(Boolean);
  return Object.fromEntries(
    pairs.map((pair) => {
      const [name, ...value] = pair.split("=").map(decodeURIComponent);
      return [name, value.length > 0 ? value.join("=") : null];
    }),
  );
}

/** Plans the path and the query string. A query map comes last, and replaces nothing. */
export function uriWriter(
  uri: string,
  bindings: Bindings,
  limits: Limits,
): (input: Fields, request: HttpRequest) => void {
  const [pattern, ...search] = uri.split("?");
  const escaped = pattern.replace(/[^!-~]+/g, encodeURI);
  const writePath = templateWriter(escaped, bindings.label, limits, escapeLabel);
  const literals = search.length > 0 ? parseLiterals(search.join("?")) : undefined;
  const writeQuery = eachPresent([...bindings.query, ...bindings.queryParams], (member) => queryWriter(member, limits));
  return (input, request) => {
    request.path += writePath(input);
    if (literals) Object.assign(request.query, literals);
    writeQuery(input, request.query);
  };
}
