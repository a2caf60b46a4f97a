const REFERENCE = /&(#?\w+);/g;
const CHARACTER_REFERENCE = /^#(?:\d+|x[\da-fA-F]+)$/;

function resolve(name: string, lenient: boolean): string | undefined {
  switch (name) {
    case "quot":
      return '"';
    case "amp":
      return "&";
    case "lt":
      return "<";
    case "gt":
      return ">";
    case "apos":
      return "'";
  }
  if (!CHARACTER_REFERENCE.test(name)) return undefined;
  const code = Number(`0${name.slice(1)}`);
  // XML 1.0 has no references to control characters, but S3 lists keys with them, as XML 1.1 would.
  const isCharacter = code <= 0x10ffff && (lenient || (code > 0 && (code < 0xd800 || code > 0xdfff)));
  return isCharacter ? String.fromCodePoint(code) : undefined;
}

/**
 * Replaces each reference, once. Undefined if an `&` starts none. A `lenient` reading keeps such text as it stands,
 * and takes NUL and surrogates, of which Java's writers make two references for one character.
 */
export function decodeEntities(raw: string, lenient = false): string | undefined {
  let start = raw.indexOf("&");
  if (start < 0) return raw;
  let decoded = "";
  let done = 0;
  for (; start >= 0; start = raw.indexOf("&", done)) {
    // S3 quotes the ETag of every object in a listing.
    const isQuote = raw.startsWith("quot;", start + 1);
    const end = isQuote ? start + 5 : raw.indexOf(";", start);
    const character = isQuote ? '"' : end < 0 ? undefined : resolve(raw.slice(start + 1, end), lenient);
    if (character === undefined) {
      return lenient ? raw.replace(REFERENCE, (text, name) => resolve(name, true) ?? text) : undefined;
    }
    decoded += raw.slice(done, start) + character;
    done = end + 1;
  }
  return decoded + raw.slice(done);
}
