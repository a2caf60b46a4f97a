import { decodeDocument, decodeLatin1, decodeUtf8, SerdeError } from "@swage/codec";

const DECLARED_ENCODING = /^\s*<\?xml\s[^>]*?\bencoding\s*=\s*["']([^"'>]*)["']/;
const LONGEST_DECLARATION = 256;
const LESS = 0x3c;
/** V8 maps fresh pages for each string past 128 KiB, which took a third of the time of reading a long listing. */
const PIECE_BYTES = 32_768;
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
  if (bytes[0] === LESS && bytes[1] !== 0x3f) return undefined; // "<" but not "<?"
  const declared = DECLARED_ENCODING.exec(decodeLatin1(bytes.subarray(0, LONGEST_DECLARATION)))?.[1];
  // A declaration that reads as ASCII is not in UTF-16, whatever it says. .NET's StringWriter makes these.
  return declared === undefined || /^utf-?(?:8|16)$/i.test(declared) ? undefined : declared;
}

function decodePieces(bytes: Uint8Array): string[] {
  const encoding = declaredEncoding(bytes);
  const isUtf8 = encoding === undefined && bytes[0] === LESS && bytes[1] !== 0;
  if (!isUtf8 || bytes.length <= PIECE_BYTES) return [decodeDocument(bytes, encoding)];
  const pieces: string[] = [];
  for (let start = 0; start < bytes.length; ) {
    const cut = bytes.indexOf(LESS, start + PIECE_BYTES);
    const end = cut < 0 ? bytes.length : cut;
    pieces.push(decodeUtf8(bytes.subarray(start, end)));
    start = end;
  }
  return pieces;
}

/**
 * A document's text as XML 1.0 hands it to a parser: decoded, with LF line ends and, unless `lenient`, no forbidden
 * character. It comes in pieces, of which all but the first start with "<", so no tag or run of text spans two.
 */
export function decodeSource(bytes: Uint8Array, lenient = false): readonly string[] {
  const pieces = decodePieces(bytes);
  if (!pieces.some((piece) => CR_OR_FORBIDDEN.test(piece))) return pieces;
  const text = pieces.join("").replace(/\r\n?/g, "\n");
  const forbidden = text.search(CR_OR_FORBIDDEN);
  if (forbidden >= 0 && !lenient) throw malformed(text, forbidden, "a character that XML does not allow");
  return [text];
}
