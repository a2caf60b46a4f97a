/** An input member with the httpHeader trait (`header`) or the httpPrefixHeaders trait (`prefix`). */
export interface BoundHeader {
  readonly member: string;
  readonly header?: string | undefined;
  readonly prefix?: string | undefined;
}

export interface HeaderProblem {
  readonly severity: "error" | "warning";
  /** The name as it is spelt in the map. */
  readonly header: string;
  /** A whole sentence that names the header, and never quotes its value. */
  readonly message: string;
}

/** The headers that Smithy's httpHeader trait restricts. */
const RESTRICTED =
  /^(authorization|connection|content-length|expect|host|max-forwards|(proxy|www)-authenticate|server|te|trailer|transfer-encoding|upgrade|user-agent|x-forwarded-for)$/;

/** RFC 9110's token, the form of a header's name and of a method. */
export const isHttpToken = (text: string): boolean => /^[\w!#$%&'*+.^`|~-]+$/.test(text);

/** Checks one httpConstantRequestHeaders map, and that no member of an operation's input writes the same headers. */
export function checkConstantHeaders(
  headers: { readonly [name: string]: { readonly value: string } },
  boundHeaders: readonly BoundHeader[],
): HeaderProblem[] {
  const problems: HeaderProblem[] = [];
  const seen = new Set<string>();
  for (const [header, { value }] of Object.entries(headers)) {
    const report = (text: string, severity: HeaderProblem["severity"] = "error"): void => {
      problems.push({ severity, header, message: `the constant header ${JSON.stringify(header)} ${text}` });
    };
    const name = header.toLowerCase();
    if (!isHttpToken(header)) report(header ? "has an invalid name" : "has an empty name");
    if (RESTRICTED.test(name)) report("is restricted: the HTTP client or the auth scheme controls it");
    if (seen.has(name)) report("differs from another only in case");
    seen.add(name);
    if (!value.trim()) report("has an empty value");
    else if (/[^\t -~\x80-\uffff]/.test(value)) report("has an invalid value: a line break or control character");
    if (/[^\0-\x7f]/.test(value)) report("has non-ASCII text in its value, which servers read differently", "warning");
    if (value.includes(",")) report("has a comma in its value, which may be read as a list", "warning");
    for (const { member, header: bound, prefix } of boundHeaders) {
      if (bound?.toLowerCase() === name) report(`conflicts with the httpHeader member ${member}`);
      if (prefix !== undefined && name.startsWith(prefix.toLowerCase())) {
        report(`conflicts with the httpPrefixHeaders member ${member}`);
      }
    }
  }
  return problems;
}
