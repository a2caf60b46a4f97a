// XML with no schema, as plain data: an element is its text, or an object of its children by local name, in which
// a name that repeats has a list. Attributes are left out.
import { type ByteWriter, descend, type Fields, isFields, type Limits, mismatch, setField } from "@swage/codec";
import { expectName, localName } from "./names";
import type { XmlScanner } from "./scanner";
import { writeEscaped } from "./write-simple";

/** Where the text of an element that also has children goes. No element can have this name. */
const TEXT = "#text";

function addChild(children: Fields, name: string, value: unknown): void {
  const earlier = Object.hasOwn(children, name) ? children[name] : undefined;
  if (Array.isArray(earlier)) earlier.push(value);
  else setField(children, name, earlier === undefined ? value : [earlier, value]);
}

export function contentOf(text: string, children: Fields | undefined): string | Fields {
  if (children && /[^ \t\n\r]/.test(text)) children[TEXT] = text;
  return children ?? text;
}

export function readUnmodelled(xml: XmlScanner, depth: number): string | Fields {
  let children: Fields | undefined;
  let text = xml.characters();
  while (xml.step()) {
    children ??= {};
    addChild(children, localName(xml.name), readUnmodelled(xml, descend(depth, xml.limits)));
    text += xml.characters();
  }
  return contentOf(text, children);
}

function writeContent(out: ByteWriter, value: unknown, depth: number, limits: Limits): void {
  if (isFields(value)) {
    const inner = descend(depth, limits);
    for (const [name, child] of Object.entries(value)) {
      if (name === TEXT) writeContent(out, child, inner, limits);
      else if (child !== undefined) writeUnmodelled(out, name, child, inner, limits);
    }
  } else if (["string", "number", "bigint", "boolean"].includes(typeof value)) {
    writeEscaped(out, `${value}`);
  } else {
    throw mismatch("text or an object", value);
  }
}

export function writeUnmodelled(out: ByteWriter, name: string, value: unknown, depth: number, limits: Limits): void {
  for (const item of Array.isArray(value) ? value : [value]) {
    out.utf8(`<${expectName(name)}>`);
    writeContent(out, item, depth, limits);
    out.utf8(`</${name}>`);
  }
}
