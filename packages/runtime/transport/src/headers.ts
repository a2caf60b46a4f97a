import type { HeaderBag } from "@smithy/types";
import { SerdeError, setField } from "@swage/codec";
import { isHttpToken } from "@swage/schema";

import { encodeHeaderText } from "./header-text";

const HOP_BY_HOP = /^(connection|keep-alive|proxy-connection|transfer-encoding)$/;

/** A request's headers for HTTP/2 or fetch: checked, in lower case, and without those that only HTTP/1.1 has. */
export function endToEndHeaders(headers: HeaderBag): Map<string, string> {
  const kept = new Map<string, string>();
  for (const [name, value] of Object.entries(encodeHeaderText(headers))) {
    if (!isHttpToken(name)) throw new SerdeError(`${JSON.stringify(name)} is not a header name`);
    if (value === undefined) throw new SerdeError(`the header ${name} has no value`);
    if (/[^\t -~\x80-\xff]/.test(value)) throw new SerdeError(`the header ${name} has a character that HTTP forbids`);
    const lower = name.toLowerCase();
    if (!HOP_BY_HOP.test(lower)) kept.set(lower, `${value}`.replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, ""));
  }
  return kept;
}

/** The value of a header, whatever the case of its name. `wanted` is in lower case. */
export function headerOf(headers: HeaderBag, wanted: string): string | undefined {
  for (const name in headers) {
    if (name.length === wanted.length && name.toLowerCase() === wanted) return headers[name];
  }
  return undefined;
}

/** Changes the names in place. Middleware and handlers may give them in any case. */
export function lowerCaseNames(headers: HeaderBag): void {
  for (const name in headers) {
    const lower = name.toLowerCase();
    if (lower === name) continue;
    setField(headers, lower, headers[name]);
    delete headers[name];
  }
}
