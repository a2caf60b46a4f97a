import { SerdeError } from "@swage/codec";

/** XML 1.0's `Name`, in code units: with the `u` flag, a very long name would overflow the matcher's stack. */
const NAME =
  /[:A-Z_a-z\xC0-\xD6\xD8-\xF6\xF8-\u02FF\u0370-\u037D\u037F-\u1FFF\u200C-\u200D\u2070-\u218F\u2C00-\u2FEF\u3001-\uDB7F\uF900-\uFDCF\uFDF0-\uFFFD][-.0-:A-Z_a-z\xB7\xC0-\xD6\xD8-\xF6\xF8-\u037D\u037F-\u1FFF\u200C-\u200D\u203F\u2040\u2070-\u218F\u2C00-\u2FEF\u3001-\uDB7F\uF900-\uFDCF\uFDF0-\uFFFD\uDC00-\uDFFF]*/y;

/** The name that starts at `start`, or "" if none does. */
export function nameAt(text: string, start: number): string {
  NAME.lastIndex = start;
  return NAME.test(text) ? text.slice(start, NAME.lastIndex) : "";
}

/** Checks a name to be written. Names cannot be escaped, so anything else would become markup. */
export function expectName(name: string): string {
  if (name === "" || nameAt(name, 0) !== name) throw new SerdeError("the name is not one that XML allows");
  return name;
}

/** A name without its namespace prefix. */
export function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}
