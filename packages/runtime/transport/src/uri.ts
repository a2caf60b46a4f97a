import type { HttpRequest, QueryParameterBag } from "@smithy/types";

const percent = (char: string): string => `%${char.charCodeAt(0).toString(16).toUpperCase()}`;

/** Escapes all but RFC 3986's unreserved characters. Throws a URIError for half of a surrogate pair. */
export function escapeUri(text: string): string {
  return /^[\w.~-]*$/.test(text) ? text : encodeURIComponent(text).replace(/[!'()*]/g, percent);
}

/** The query string without its `?`. A null value is a name with no `=`. */
export function formatQuery(query: QueryParameterBag | undefined): string {
  let text = "";
  for (const [name, values] of Object.entries(query ?? {})) {
    for (const value of Array.isArray(values) ? values : [values]) {
      text += `&${escapeUri(name)}${value === null || value === undefined ? "" : `=${escapeUri(value)}`}`;
    }
  }
  return text.slice(1);
}

/** The path with its query string, as in the request line. */
export function targetOf(request: HttpRequest): string {
  const query = formatQuery(request.query);
  return query ? `${request.path}?${query}` : request.path;
}

/** The value of the Host header. */
export function authorityOf(request: Pick<HttpRequest, "hostname" | "port">): string {
  return request.port === undefined ? request.hostname : `${request.hostname}:${request.port}`;
}

export function urlOf(request: HttpRequest): string {
  return `${request.protocol}//${authorityOf(request)}${targetOf(request)}`;
}

export function isIpAddress(hostname: string): boolean {
  return hostname.startsWith("[") || /^\d+\.\d+\.\d+\.\d+$/.test(hostname);
}
