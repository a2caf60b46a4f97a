import { XMLParser, XMLValidator } from "fast-xml-parser";
import { groupPairs, Leaf, show } from "../differences";

const TEXT = "#text";
const CDATA = "#cdata";
const ATTRIBUTES = ":@";
const ENTITIES: Record<string, string> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };

type Names = Record<string, string>;
/** fast-xml-parser's ordered form: one key that is an element's name, `TEXT` or `CDATA`, and maybe `ATTRIBUTES`. */
type Node = Record<string, unknown>;

/** White space with a line break, alone in an element. Cases write both such a string and an empty structure so. */
class Blank extends Leaf {
  constructor(readonly text: string) {
    super();
  }

  equals(other: unknown): boolean {
    return other === "" || other === this.text;
  }

  toString(): string {
    return `'' or ${show(this.text)}`;
  }
}

export function decodeEntities(raw: string): string {
  return raw.replace(/&(?:#(x[\da-fA-F]+|\d+);|(\w+);)?/g, (reference, code, name) => {
    if (code) return String.fromCodePoint(Number(code[0] === "x" ? `0${code}` : code));
    if (!Object.hasOwn(ENTITIES, name)) throw new SyntaxError(`${reference} is not a reference`);
    return ENTITIES[name];
  });
}

function textOf(node: Node): string {
  if (CDATA in node) return ((node[CDATA] as Node[])[0]?.[TEXT] as string | undefined) ?? "";
  return decodeEntities((node[TEXT] as string | undefined) ?? "");
}

/** An element's name and meaning. A declaration that repeats a namespace in scope means nothing. */
function elementOf(node: Node, scope: Names, isStated: boolean): [string, unknown] {
  const name = Object.keys(node).find((key) => key !== ATTRIBUTES) as string;
  const attributes = Object.entries((node[ATTRIBUTES] ?? {}) as Names)
    .map(([key, raw]) => [key, decodeEntities(raw.replace(/[\t\n]/g, " "))])
    .filter(([key, value]) => scope[key] !== value);
  const declared = Object.fromEntries(attributes.filter(([key]) => /^@xmlns(:|$)/.test(key)));
  const content = contentOf(node[name] as Node[], { ...scope, ...declared }, isStated);
  return [name, { ...Object.fromEntries(attributes), ...content }];
}

/** Children keep their order among those of the same name. White space is ignored only between children. */
function contentOf(nodes: Node[], scope: Names, isStated: boolean): Record<string, unknown> {
  const elements = nodes.filter((node) => !(TEXT in node || CDATA in node));
  const text = nodes.map(textOf).join("");
  if (elements.length === 0) {
    const isLayout = isStated && nodes.length === 1 && /^[ \t]*\n[ \t\n]*$/.test(`${nodes[0][TEXT]}`);
    return { [TEXT]: isLayout ? new Blank(text) : text };
  }
  const children = groupPairs(elements.map((node) => elementOf(node, scope, isStated)));
  return /[^ \t\n]/.test(text) ? { ...children, [TEXT]: text } : children;
}

/** `isStated` is for a case's body, which people have laid out. */
export function parseXml(xml: string, isStated: boolean): unknown {
  const verdict = XMLValidator.validate(xml);
  if (verdict !== true) throw new SyntaxError(verdict.err.msg);
  const parser = new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: "@",
    cdataPropName: CDATA,
    ignoreDeclaration: true,
    ignorePiTags: true,
    parseTagValue: false,
    trimValues: false,
    processEntities: false,
    maxNestedTags: 1000,
  });
  return contentOf(parser.parse(xml), {}, isStated);
}
