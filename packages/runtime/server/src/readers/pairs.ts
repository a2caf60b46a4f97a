import { malformed } from "../failures";

/** Undoes percent escapes, once. `place` has its article: "the path". */
export function decodeEscapes(text: string, place: string): string {
  try {
    return text.includes("%") ? decodeURIComponent(text) : text;
  } catch {
    throw malformed(`A percent escape in ${place} is incomplete or is not UTF-8`);
  }
}

const decodePart = (text: string, place: string): string =>
  decodeEscapes(text.includes("+") ? text.replaceAll("+", " ") : text, place);

/** Reads a query string or a form. A name with no `=` has the empty value. */
export function parsePairs(text: string, place: string): Map<string, string[]> {
  const pairs = new Map<string, string[]>();
  for (let start = 0, end = 0; start < text.length; start = end + 1) {
    end = text.indexOf("&", start);
    if (end < 0) end = text.length;
    if (end === start) continue;
    const pair = text.slice(start, end);
    const equals = pair.indexOf("=");
    const name = decodePart(equals < 0 ? pair : pair.slice(0, equals), place);
    const value = equals < 0 ? "" : decodePart(pair.slice(equals + 1), place);
    const values = pairs.get(name);
    if (values) values.push(value);
    else pairs.set(name, [value]);
  }
  return pairs;
}
