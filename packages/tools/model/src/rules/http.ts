import {
  asList,
  asText,
  fieldOf,
  isIdentifier,
  type MemberShape,
  type OperationShape,
  type ServiceShape,
} from "@swage/shapes";
import type { ModelIndex } from "./model-index";
import { hasTrait, traitId, traitValue } from "./traits";

export interface Segment {
  readonly kind: "literal" | "label" | "greedy";
  /** The text, or the label's name. */
  readonly text: string;
}

/** A URI or a host prefix. */
export interface Template {
  readonly segments: readonly Segment[];
  readonly labels: readonly Segment[];
  /** The query parameters that it fixes. */
  readonly query: ReadonlyMap<string, string>;
}

/** Parses the `uri` of @http. A string is what is wrong with it. */
export function parseUri(uri: string): Template | string {
  if (!uri.startsWith("/")) return "must start with `/`";
  if (uri.endsWith("?")) return "must not end with `?`";
  if (uri.includes("#")) return "must not have a fragment";
  const [path] = uri.split("?", 1);
  const literals = uri.slice(path.length + 1);
  if (/[{}]/.test(literals)) return "must not have a label in its query string";
  const query = new Map<string, string>();
  for (const pair of literals.split("&").filter(Boolean)) {
    const [name] = pair.split("=", 1);
    if (query.has(name)) return "has a query parameter twice";
    query.set(name, pair.slice(name.length + 1));
  }
  if (/\/\/[^/]/.test(path)) return "has an empty segment";
  return templateOf(path.split("/"), query, "a label is a whole segment, {name} or {name+}");
}

/** Parses the `hostPrefix` of @endpoint. A string is what is wrong with it. */
export function parseHostPrefix(prefix: string): Template | string {
  if (prefix.includes("}{")) return "has two labels with nothing between them";
  if (prefix.includes("+}")) return "must not have a greedy label";
  return templateOf(prefix.split(/(\{[^{}]*\})/), new Map(), "a label is {name}");
}

function templateOf(parts: readonly string[], query: Template["query"], rule: string): Template | string {
  const segments: Segment[] = [];
  const labels: Segment[] = [];
  const names = new Set<string>();
  for (const part of parts) {
    if (!/[{}]/.test(part)) {
      if (part) segments.push({ kind: "literal", text: part });
      continue;
    }
    const [, text = "", greedy] = /^\{(\w+)(\+?)\}$/.exec(part) ?? [];
    if (!isIdentifier(text)) return `has the invalid segment ${part}: ${rule}`;
    if (names.has(text.toLowerCase())) return `has the label {${text}} twice`;
    names.add(text.toLowerCase());
    const label: Segment = { kind: greedy ? "greedy" : "label", text };
    segments.push(label);
    labels.push(label);
  }
  return { segments, labels, query };
}

const uris = (_: ModelIndex, text: string): Template | string => parseUri(text);

/** An operation's URI, or what is wrong with it. Undefined where it has none. */
export function uriOf(operation: OperationShape, index: ModelIndex): Template | string | undefined {
  const text = asText(fieldOf(traitValue(operation, "http"), "uri"));
  return text ? index.once(uris, text) : undefined;
}

export function hostPrefixOf(operation: OperationShape): Template | string | undefined {
  const text = asText(fieldOf(traitValue(operation, "endpoint"), "hostPrefix"));
  return text ? parseHostPrefix(text) : undefined;
}

const BINDINGS = {
  request: ["httpHeader", "httpLabel", "httpQuery", "httpPrefixHeaders", "httpQueryParams"],
  response: ["httpHeader", "httpPrefixHeaders", "httpResponseCode"],
};

/** Whether a member travels in the body of a message, as the payload or a part of it. */
export function isInBody(member: MemberShape, message: keyof typeof BINDINGS): boolean {
  return !BINDINGS[message].some((trait) => hasTrait(member, trait));
}

/** The id of a protocol of the service that must understand a trait. */
export function protocolUsing(trait: string, service: ServiceShape, index: ModelIndex): string | undefined {
  return [...service.traits.keys()].find((id) =>
    asList(fieldOf(traitValue(index.get(id), "protocolDefinition"), "traits")).includes(traitId(trait)),
  );
}
