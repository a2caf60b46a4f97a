import type { HeaderBag } from "@smithy/types";
import { decodeLatin1, decodeUtf8, encodeUtf8, SerdeError } from "@swage/codec";

// Node and fetch take and give a header as one character for each byte. Text goes as UTF-8, which is what SigV4 signs.

function recode(headers: HeaderBag, convert: (value: string) => string): HeaderBag {
  let recoded = headers;
  for (const name in headers) {
    if (/[^\t -~]/.test(headers[name])) recoded = { ...recoded, [name]: convert(headers[name]) };
  }
  return recoded;
}

const toBytes = (text: string): string => decodeLatin1(encodeUtf8(text));

/** Bytes that are not UTF-8 are Latin-1, as HTTP once had it. */
function toText(bytes: string): string {
  try {
    return decodeUtf8(Uint8Array.from(bytes, (char) => char.charCodeAt(0)));
  } catch {
    return bytes;
  }
}

export const encodeHeaderText = (headers: HeaderBag): HeaderBag => recode(headers, toBytes);
export const decodeHeaderText = (headers: HeaderBag): HeaderBag => recode(headers, toText);

/**
 * node:http decodes a Content-Disposition as UTF-8 and sends the low byte of each character, so that these two control
 * characters can become a line break. Swage's own transport stops that, and a handler's cannot be stopped.
 */
export function refuseHiddenLineBreak(headers: HeaderBag): void {
  if (/[\x8a\x8d]/.test(headers["content-disposition"] ?? "")) {
    throw new SerdeError("the header content-disposition cannot carry a control character");
  }
}
