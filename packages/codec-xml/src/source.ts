import { decodeDocument, decodeLatin1, SerdeError } from "@swage/codec";

const DECLARED_ENCODING = /^\s*<\?xml\s[^>]*?\bencoding\s*=\s*["']([^"'>]*)["']/;
const LONGEST_DECLARATION = 256;
// biome-ignore lint/suspicious/noControlCharactersInRegex: it is there to find them
const CR_OR_FORBIDDEN = /[\0-\x08\x0B-\x1F\uFFFE\uFFFF]/;

/** The error for text that is not XML. It gives the place, and quotes nothing. */
export function malformed(text: string, position: number, problem: string): SerdeError {
  if (position >= text.length) return new SerdeError("the XML ends before its root element does");
  let line = 1;
  let lineStart = 0;
  for (let end = text.indexOf("\n"); end >= 0 && end < position; end = text.indexOf("\n", lineStart)) {
    line++;
    lineStart = end + 1;
  }
  return new SerdeError(`malformed XML at line ${line}, column ${position - lineStart + 1}: ${problem}`);
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0x3c && bytes[1] !== 0x3f) return undefined; // "<" but not "<?"
  const declared = DECLARED_ENCODING.exec(decodeLatin1(bytes.subarray(0, LONGEST_DECLARATION)))?.[1];
  // A declaration that reads as ASCII is not in UTF-16, whatever it says. .NET's StringWriter makes these.
  return declared === undefined || /^utf-?(?:8|16)$/i.test(declared) ? undefined : declared;
}

/** A document's text as XML 1.0 hands it to a parser: decoded, with LF line ends and no forbidden character. */
export function decodeSource(bytes: Uint8Array): string {
  const decoded = decodeDocument(bytes, declaredEncoding(bytes));
  if (!CR_OR_FORBIDDEN.test(decoded)) return decoded;
  const text = decoded.replace(/\r\n?/g, "\n");
  const forbidden = text.search(CR_OR_FORBIDDEN);
  if (forbidden >= 0) throw malformed(text, forbidden, "a character that XML does not allow");
  return text;
}
