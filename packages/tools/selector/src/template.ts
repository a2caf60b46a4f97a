import { formatJson, type NodeValue } from "@swage/shapes";
import { type Attribute, type Item, type Kind, Projection, textOf } from "./attributes";
import { readPath } from "./paths";
import { Scanner } from "./scanner";
import type { SelectorMatch } from "./selector";
import type { AnyShape } from "./shape-types";
import type { Variables } from "./variables";

/**
 * Plans a message in which `@{path}` stands for an attribute of the match, and `@@` for `@`.
 * Throws a `SelectorSyntaxError` that points at the fault.
 */
export function parseTemplate(text: string): (match: SelectorMatch) => string {
  const parts: (string | ((shape: AnyShape, variables: Variables) => string))[] = [];
  const scanner = new Scanner(text);
  for (let at = text.indexOf("@"); at >= 0; at = text.indexOf("@", scanner.offset)) {
    parts.push(text.slice(scanner.offset, at));
    scanner.offset = at + 2;
    if (text[at + 1] === "@") parts.push("@");
    else if (text[at + 1] === "{") {
      const { read, kind } = readPath(scanner, "shape");
      scanner.expect("}");
      parts.push((shape, variables) => describe(read(shape, variables), kind));
    } else throw scanner.error("expected `{` after `@`, or `@@` for the sign itself", at + 1);
  }
  parts.push(text.slice(scanner.offset));
  return ({ shape, variables }) => {
    const bindings = new Map([...variables].map(([name, shapes], key) => [name, { key, shapes: () => shapes }]));
    return parts.map((part) => (typeof part === "string" ? part : part(shape, bindings))).join("");
  };
}

function describe(value: Attribute, kind: Kind): string {
  const show = (item: Item): string => (kind === "node" ? compactJson(item as NodeValue) : textOf(item, kind));
  if (value instanceof Projection) return `[${value.items.map(show).sort().join(", ")}]`;
  return value === undefined ? "" : show(value);
}

/** JSON with no white space between its tokens. */
export function compactJson(value: NodeValue): string {
  return formatJson(value).replace(/("(?:[^"\\]|\\.)*")|\s+/g, "$1");
}
