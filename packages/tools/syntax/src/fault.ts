/** Thrown by a parser to give up on what it is reading. */
export class SyntaxFault {
  constructor(
    readonly offset: number,
    readonly message: string,
  ) {}
}

/** The character at `offset` as a message shows it. */
export function describeCharacter(text: string, offset: number): string {
  const code = text.codePointAt(offset);
  if (code === undefined) return "the end of the file";
  if (code === 0x0a || code === 0x0d) return "a line break";
  if (code === 0x20) return "a space";
  const character = String.fromCodePoint(code);
  if (code > 0x20 && code < 0x7f) return `\`${character}\``;
  const number = `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  if (code === 0xfeff) return `a byte-order mark (${number})`;
  if (/\p{Zs}/u.test(character)) return `a special space (${number})`;
  return /\p{C}/u.test(character) ? `an invisible character (${number})` : `\`${character}\` (${number})`;
}
