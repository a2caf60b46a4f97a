import { LINE_WIDTH } from "./literals";

const BLOCKS = "p|div|ul|ol|li|dl|dt|dd|br|pre|h[1-6]|note|important|fullname|table|tr|blockquote|examples?";
const INLINE = "a|b|strong|i|em|code|tt|span|u|sub|sup|td|th|thead|tbody|replaceable";
/** Only known tags, so that text such as `List<String>` stays. */
const TAG = /* @__PURE__ */ new RegExp(`<(/?)(${BLOCKS}|${INLINE})((?:\\s[^<>]*)?)/?>`);
const BLOCK_TAG = /* @__PURE__ */ new RegExp(`^(?:${BLOCKS})$`);
const MARKS: Record<string, string> = { b: "**", strong: "**", i: "*", em: "*", code: "`", tt: "`" };
const LABELS: Record<string, string> = { note: "Note: ", important: "Important: " };
const ENTITIES: Record<string, string> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'", nbsp: " " };

function decodeEntities(text: string): string {
  return text.replace(/&(?:(lt|gt|amp|quot|apos|nbsp)|#(\d{1,6}|x[\da-fA-F]{1,5}));/g, (_, name, code) =>
    name ? ENTITIES[name] : String.fromCodePoint(Number(`0${code}`)),
  );
}

function wrap(text: string, lead: string): string[] {
  const [first, ...words] = text.split(/\s+/);
  const lines = [lead + first];
  for (const word of words) {
    if (lines[lines.length - 1].length + word.length < LINE_WIDTH - 6) lines[lines.length - 1] += ` ${word}`;
    else lines.push(" ".repeat(lead.length) + word);
  }
  return lines;
}

/** Collects text and tags into wrapped Markdown paragraphs and lists. */
class Markdown {
  readonly lines: string[] = [];
  #text = "";
  #label = "";
  #depth = 0;
  #preformatted = false;
  #startsItem = false;
  /** Where the content of each open inline element starts in `#text`. */
  #open: { start: number; href: string | undefined }[] = [];

  text(text: string): void {
    // Space that only lays out a closing tag would part a word from its full stop.
    if (/^[.,;:)](\s|$)/.test(text)) this.#text = this.#text.trimEnd();
    this.#text += decodeEntities(text);
  }

  tag(name: string, closes: boolean, attributes: string): void {
    if (BLOCK_TAG.test(name)) this.#blockTag(name, closes);
    else if (closes) this.#closeInline(name);
    else this.#open.push({ start: this.#text.length, href: /href=["']([^"']*)/.exec(attributes)?.[1] });
  }

  endParagraph(): void {
    const text = this.#text.trim();
    this.#text = "";
    this.#open = [];
    if (text === "") return;
    const indent = "  ".repeat(Math.min(this.#depth, 8));
    if (this.lines.length > 0 && !this.#startsItem) this.lines.push("");
    const lead = this.#startsItem ? `${indent.slice(2)}- ` : indent;
    const lines = this.#preformatted ? ["```", ...text.split("\n"), "```"] : wrap(this.#label + text, lead);
    for (const line of lines) this.lines.push(line);
    this.#label = "";
    this.#startsItem = false;
  }

  #blockTag(name: string, closes: boolean): void {
    this.endParagraph();
    if (name === "pre") this.#preformatted = !closes;
    if (name === "ul" || name === "ol") this.#depth = Math.max(0, this.#depth + (closes ? -1 : 1));
    if (name === "li") this.#startsItem = !closes;
    if (name in LABELS) this.#label = closes ? "" : LABELS[name];
  }

  #closeInline(name: string): void {
    const { start = this.#text.length, href } = this.#open.pop() ?? {};
    const inner = this.#text.slice(start);
    const content = inner.trim();
    if (content === "" || this.#preformatted) return;
    const mark = MARKS[name] ?? "";
    const marked = href ? `[${content}](${decodeEntities(href)})` : mark + content + mark;
    this.#text = this.#text.slice(0, start) + inner.replace(content, () => marked);
  }
}

/** The lines of a model's documentation as Markdown. Text that is not HTML keeps its own lines. */
export function markdownLines(documentation: string): string[] {
  const text = documentation.trim().replace(/\r\n?|[\u0085\u2028\u2029]/g, "\n");
  // Text, then the three groups of a tag, and so on.
  const parts = text.split(TAG);
  const isHtml = text.startsWith("<") ? parts.length > 1 : text.includes("<p>");
  if (!isHtml) return text === "" ? [] : text.split("\n");
  const markdown = new Markdown();
  for (let index = 0; index < parts.length; index += 4) {
    markdown.text(parts[index]);
    if (index + 1 < parts.length) markdown.tag(parts[index + 2], parts[index + 1] === "/", parts[index + 3]);
  }
  markdown.endParagraph();
  return markdown.lines;
}
