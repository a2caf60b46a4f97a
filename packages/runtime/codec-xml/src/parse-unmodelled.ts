import { type Fields, type Limits, resolveLimits, SerdeError } from "@swage/codec";
import { decodeEntities } from "./entities";
import { localName } from "./names";
import { XmlScanner } from "./scanner";
import { decodeSource } from "./source";
import { addChild, contentOf } from "./unmodelled";

/** fast-xml-parser's ordered form: `{ "#text": text }` or `{ [name]: children }`. */
type Node = Record<string, string | Node[]>;

/** Goes before every element name, since the library refuses some (`constructor`) and changes others (`toString`). */
const GUARD = "x-";
const MARKUP = /<!\[CDATA\[(.*?)\]\]>|<!--.*?-->|<\?.*?\?>|(<\/?)/gs;

/** Brings a well-formed document down to guarded tags and escaped text. */
function simplify(source: string): string {
  return source.replace(MARKUP, (_, cdata = "", opener?: string) =>
    opener ? opener + GUARD : cdata.replaceAll("&", "&amp;").replaceAll("<", "&lt;"),
  );
}

function toPlain(nodes: Node[]): string | Fields {
  let children: Fields | undefined;
  let text = "";
  for (const [name, content] of nodes.flatMap((node) => Object.entries(node))) {
    if (typeof content === "string") {
      text += decodeEntities(content);
    } else {
      children ??= {};
      addChild(children, localName(name.slice(GUARD.length)), toPlain(content));
    }
  }
  return contentOf(text, children);
}

/**
 * Reads XML that has no schema, such as an error envelope: the root's local name, and its children by local name.
 * A child is its text or an object like `fields`; a name that repeats has a list of those.
 */
export async function parseUnmodelledXml(
  bytes: Uint8Array,
  limits?: Partial<Limits>,
): Promise<{ name: string; fields: Record<string, unknown> }> {
  const pieces = decodeSource(bytes);
  const xml = new XmlScanner(pieces, resolveLimits(limits));
  const name = localName(xml.name);
  xml.skip(0);
  xml.finish();

  const { XMLParser } = await import("fast-xml-parser");
  const parser = new XMLParser({
    preserveOrder: true,
    trimValues: false,
    parseTagValue: false,
    processEntities: false,
    maxNestedTags: Number.POSITIVE_INFINITY,
    jPath: false,
  });
  try {
    const [root] = Object.values(toPlain(parser.parse(simplify(pieces.join(""))))) as (string | Fields)[];
    return { name, fields: typeof root === "string" ? (contentOf(root, {}) as Fields) : root };
  } catch (error) {
    // The library's messages quote the document, so the cause is not kept.
    throw new SerdeError(error instanceof RangeError ? "the XML is nested too deeply" : "the XML cannot be read");
  }
}
