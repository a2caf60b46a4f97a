const CHARACTER_REFERENCE = /^#(?:\d+|x[\da-fA-F]+)$/;

function resolve(name: string): string | undefined {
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
  const isCharacter = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
  return isCharacter ? String.fromCodePoint(code) : undefined;
}

/** Replaces each reference, once. Undefined if an `&` starts none. */
export function decodeEntities(raw: string): string | undefined {
  let start = raw.indexOf("&");
  if (start < 0) return raw;
  let decoded = "";
  let done = 0;
  for (; start >= 0; start = raw.indexOf("&", done)) {
    const end = raw.indexOf(";", start);
    const character = end < 0 ? undefined : resolve(raw.slice(start + 1, end));
    if (character === undefined) return undefined;
    decoded += raw.slice(done, start) + character;
    done = end + 1;
  }
  return decoded + raw.slice(done);
}
