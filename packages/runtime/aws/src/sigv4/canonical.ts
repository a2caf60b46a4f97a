import type { HeaderBag, HttpRequest, QueryParameterBag } from "@smithy/types";
import { ON_NODE } from "@swage/codec";
import { authorityOf, escapeUri, lowerCaseNames } from "@swage/transport";

/** Headers that proxies and browsers may add, change or drop. */
const UNSIGNED =
  /^(authorization|cache-control|connection|expect|from|keep-alive|max-forwards|pragma|referer|te|trailer|transfer-encoding|upgrade|user-agent|x-amzn-trace-id|proxy-.*|sec-.*)$/;

export interface PathRules {
  readonly disableDoubleEncoding?: boolean | undefined;
  readonly disableNormalizePath?: boolean | undefined;
}

function normalize(path: string): string {
  const kept: string[] = [];
  for (const segment of path.split("/")) {
    if (segment === "..") kept.pop();
    else if (segment !== "" && segment !== ".") kept.push(segment);
  }
  return `/${kept.join("/")}${kept.length > 0 && path.endsWith("/") ? "/" : ""}`;
}

/** S3's rule sets say only `disableDoubleEncoding`, and mean both. */
function canonicalPath(path: string, rules: PathRules): string {
  if (path === "/" || path === "") return "/";
  const normal = (rules.disableNormalizePath ?? rules.disableDoubleEncoding) ? path : normalize(path);
  return rules.disableDoubleEncoding ? normal : escapeUri(normal).replaceAll("%2F", "/");
}

function canonicalQuery(query: QueryParameterBag | undefined): string {
  const pairs: string[] = [];
  for (const name in query) {
    // A space sorts before all that an escaped name can hold, which "=" does not.
    for (const value of [query[name]].flat()) pairs.push(`${escapeUri(name)} ${escapeUri(value ?? "")}`);
  }
  return pairs.length > 0 ? pairs.sort().join("&").replaceAll(" ", "=") : "";
}

/** Gives the request a host header and lower-case header names, so that what is signed is what is sent. */
export function prepareHeaders(request: HttpRequest): HeaderBag {
  const { headers } = request;
  lowerCaseNames(headers);
  headers.host ??= authorityOf(request);
  return headers;
}

const namesToSign = (headers: HeaderBag): string[] =>
  Object.keys(headers)
    .filter((name) => headers[name] !== undefined && !UNSIGNED.test(name))
    .sort();

let last: { readonly given: readonly string[]; readonly signed: readonly string[] } | undefined;

/** One request after another has the same names, so those of the last are kept. */
export function signedNames(headers: HeaderBag): readonly string[] {
  if (!ON_NODE) return namesToSign(headers);
  const given = Object.keys(headers).filter((name) => headers[name] !== undefined);
  if (last?.given.length !== given.length || last.given.some((name, i) => name !== given[i])) {
    last = { given, signed: namesToSign(headers) };
  }
  return last.signed;
}

export function canonicalRequest(
  request: HttpRequest,
  names: readonly string[],
  payloadHash: string,
  rules: PathRules,
): string {
  let lines = "";
  for (const name of names) {
    const value = `${request.headers[name]}`;
    lines += `${name}:${/[ \t]/.test(value) ? value.replace(/[ \t]+/g, " ").replace(/^ | $/g, "") : value}\n`;
  }
  const target = `${canonicalPath(request.path, rules)}\n${canonicalQuery(request.query)}`;
  return `${request.method}\n${target}\n${lines}\n${names.join(";")}\n${payloadHash}`;
}
