/** An element as nearly every simple value is sent: a bare start tag, one run of text and the end tag. */
export interface Leaf {
  /** The engine compares several characters at a time, which a loop over the names cannot. */
  readonly pattern: RegExp;
  /** That of the start tag. */
  readonly tagLength: number;
  /** Gives null where the text holds no value. */
  readonly parse: (text: string) => unknown;
}

export function leafNamed(name: string, parse: Leaf["parse"]): Leaf {
  const literal = name.replace(/\W/g, "\\$&");
  return { pattern: new RegExp(`<${literal}>[^<]*</${literal}>`, "y"), tagLength: name.length + 2, parse };
}
