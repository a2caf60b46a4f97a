import type { HeaderBag } from "@smithy/types";
import { SerdeError } from "@swage/codec";

import { encodeHeaderText } from "./header-text";

const HOP_BY_HOP = /^(connection|keep-alive|proxy-connection|transfer-encoding)$/;

/** A request's headers for HTTP/2 or fetch: checked, in lower case, and without those that only HTTP/1.1 has. */
export function endToEndHeaders(headers: HeaderBag): Map<string, string> {
  const kept = new Map<string, string>();
  for (const [name, value] of Object.entries(encodeHeaderText(headers))) {
    if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name)) throw new SerdeError(`${JSON.stringify(name)} is not a header name`);
    if (value === undefined) throw new SerdeError(`the header ${name} has no value`);
    if (/[^\t -~\x80-\xff]/.test(value)) throw new SerdeError(`the header ${name} has a character that HTTP forbids`);
    const lower = name.toLowerCase();
    if (!HOP_BY_HOP.test(lower)) kept.set(lower, `${value}`.replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, ""));
  }
  return kept;
}
