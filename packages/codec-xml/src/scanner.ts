import { descend, type Limits, SerdeError } from "@swage/codec";
import { decodeEntities } from "./entities";
import { localName, nameAt } from "./names";
import { malformed } from "./source";

const BANG = 0x21;
const SLASH = 0x2f;
const LESS = 0x3c;
const GREATER = 0x3e;
const QUESTION = 0x3f;
const ATTRIBUTE_VALUE = /[ \t\n]*=[ \t\n]*(?:"([^<"]*)"|'([^<']*)')/y;

/**
 * Asks for the text of one more element while a value is being read, such as a request id. Pass
 * `{ path: ["ResponseMetadata", "RequestId"] }`, and read its `text` afterwards.
 */
export interface TextProbe {
  /** Local names, from below the root. */
  readonly path: readonly string[];
  /** Set by the first element at `path`, even if the reading fails later. */
  text?: string;
}

/** Walks a document's elements in one pass, with no tree, checking that it is well formed. */
export class XmlScanner {
  /** The name of the element last entered, with any prefix. */
  name = "";
  /** The attributes of the element last entered. */
  attributes: Map<string, string> | undefined = undefined;
  readonly limits: Limits;
  private readonly source: string;
  private readonly probes: readonly TextProbe[];
  /** Elements below this level concern no probe. */
  private readonly probedLevels: number;
  private readonly hasCdataEnd: boolean;
  private readonly open: string[] = [];
  private position = 0;
  private selfClosed = false;
  private hadChild = false;

  /** Enters the root element. `source` comes from `decodeSource`. */
  constructor(source: string, limits: Limits, probes: readonly TextProbe[] = []) {
    this.source = source;
    this.limits = limits;
    this.probes = probes;
    this.probedLevels = probes.reduce((levels, probe) => Math.max(levels, probe.path.length + 1), 0);
    this.hasCdataEnd = source.includes("]]>");
    this.skipAroundRoot();
    if (this.position === source.length) throw new SerdeError("the XML has no root element");
    if (source.charCodeAt(this.position) !== LESS) throw this.fault("expected the root element");
    this.enter("");
  }

  /**
   * Enters the next child element, or leaves the current one and returns false. Text beside elements is ignored, but
   * text alone is an error. `likely` is a guess at the child's name, which saves work when it is right.
   */
  nextChild(likely: string): boolean {
    if (!this.selfClosed) this.skipSpace();
    if (this.atTag()) return this.step(likely);
    const isOnlyText = /[^ \t\n\r]/.test(this.characters()) && !this.hadChild;
    const entered = this.step(likely);
    if (isOnlyText && !entered) throw new SerdeError("expected elements, got text");
    return entered;
  }

  /** The text up to the next tag, with references decoded and CDATA sections joined in. */
  characters(): string {
    if (this.selfClosed) return "";
    const { source } = this;
    let text = "";
    for (;;) {
      const end = source.indexOf("<", this.position);
      if (end < 0) throw malformed(source, source.length, "");
      const raw = source.slice(this.position, end);
      if (this.hasCdataEnd && raw.includes("]]>")) throw this.fault('"]]>" in text');
      text += this.decode(raw);
      this.position = end;
      if (this.atTag()) return text;
      if (source.startsWith("<![CDATA[", end)) text += source.slice(end + 9, this.skipPast("]]>", end + 9));
      else this.skipAside();
    }
  }

  /** After `characters`: enters the child that follows, or leaves the current element and returns false. */
  step(likely = ""): boolean {
    if (!this.selfClosed && this.source.charCodeAt(this.position + 1) !== SLASH) {
      this.enter(likely);
      return true;
    }
    this.leave();
    return false;
  }

  /** Reads the current element as text, and leaves it. */
  text(): string {
    const text = this.characters();
    if (this.step()) throw new SerdeError("expected text, got an element");
    return text;
  }

  /** Leaves the current element, whatever it holds. `depth` counts the containers around it. */
  skip(depth: number): void {
    for (let level = 0; level >= 0; ) {
      this.characters();
      if (this.step()) descend(depth + level++, this.limits);
      else level--;
    }
  }

  /** Checks what follows the root element. */
  finish(): void {
    this.skipAroundRoot();
    if (this.position < this.source.length) throw this.fault("content after the root element");
  }

  private enter(likely: string): void {
    const start = this.position + 1;
    this.attributes = undefined;
    this.hadChild = false;
    if (likely !== "" && this.takeTag(likely, start)) {
      this.name = likely;
    } else {
      this.position = start;
      this.name = this.takeName();
      this.takeAttributes();
    }
    if (this.open.push(this.name) <= this.probedLevels) this.answerProbes();
  }

  private leave(): void {
    const name = this.open.pop() as string;
    this.hadChild = true;
    if (this.selfClosed) {
      this.selfClosed = false;
    } else if (!this.takeTag(name, this.position + 2)) {
      this.position += 2;
      const matches = this.takeName() === name;
      this.skipSpace();
      if (!matches || this.source[this.position] !== ">") throw this.fault("the end tag does not match the start tag");
      this.position++;
    }
  }

  /** Moves past `name>` if that is what stands at `start`. */
  private takeTag(name: string, start: number): boolean {
    const { source } = this;
    const end = start + name.length;
    if (end >= source.length || source.charCodeAt(end) !== GREATER) return false;
    for (let i = 0; i < name.length; i++) if (source.charCodeAt(start + i) !== name.charCodeAt(i)) return false;
    this.position = end + 1;
    return true;
  }

  private takeName(): string {
    const name = nameAt(this.source, this.position);
    if (name === "") throw this.fault("expected a name");
    this.position += name.length;
    return name;
  }

  /** Reads the rest of a start tag. */
  private takeAttributes(): void {
    const { source } = this;
    for (;;) {
      const spaced = this.skipSpace();
      this.selfClosed = source.charCodeAt(this.position) === SLASH;
      if (this.selfClosed) this.position++;
      if (source.charCodeAt(this.position) === GREATER) break;
      if (this.selfClosed || !spaced) throw this.fault("expected the end of the tag");
      const name = this.takeName();
      ATTRIBUTE_VALUE.lastIndex = this.position;
      const quoted = ATTRIBUTE_VALUE.exec(source);
      if (!quoted) throw this.fault("expected an attribute's value, in quotes");
      this.attributes ??= new Map();
      if (this.attributes.has(name)) throw this.fault("an attribute is given twice");
      this.attributes.set(name, this.decode((quoted[1] ?? quoted[2]).replace(/[\t\n]/g, " ")));
      this.position += quoted[0].length;
    }
    this.position++;
  }

  private answerProbes(): void {
    const { open, position } = this;
    for (const probe of this.probes) {
      if (probe.text !== undefined || probe.path.length !== open.length - 1) continue;
      if (probe.path.every((name, level) => name === localName(open[level + 1]))) probe.text = this.characters();
      this.position = position;
    }
  }

  /** Whether a start or end tag comes next. */
  private atTag(): boolean {
    const { source, position } = this;
    const second = source.charCodeAt(position + 1);
    return source.charCodeAt(position) === LESS && second !== BANG && second !== QUESTION;
  }

  private skipSpace(): boolean {
    const { source, position: start } = this;
    let end = start;
    // The only characters up to the space that `decodeSource` lets through are white space.
    while (end < source.length && source.charCodeAt(end) <= 0x20) end++;
    this.position = end;
    return end > start;
  }

  private skipAroundRoot(): void {
    for (this.skipSpace(); this.source.startsWith("<", this.position) && !this.atTag(); this.skipSpace()) {
      this.skipAside();
    }
  }

  /** Skips a comment or a processing instruction. */
  private skipAside(): void {
    const { source, position } = this;
    if (source.startsWith("<!--", position)) {
      this.skipPast("--", position + 4);
      if (source[this.position] !== ">") throw this.fault('"--" in a comment');
      this.position++;
    } else if (source.startsWith("<?", position)) {
      this.position += 2;
      if (this.takeName() === "xml" && source.indexOf("<") < position) throw this.fault("a misplaced XML declaration");
      if (!this.skipSpace() && !source.startsWith("?>", this.position)) throw this.fault("expected a space");
      this.skipPast("?>", this.position);
    } else if (/^<!doctype/i.test(source.slice(position, position + 9))) {
      throw new SerdeError("the XML has a DOCTYPE, which is refused");
    } else {
      throw this.fault("expected an element or a comment");
    }
  }

  /** Moves past the first `closer` from `start` on, and returns where it begins. */
  private skipPast(closer: string, start: number): number {
    const end = this.source.indexOf(closer, start);
    if (end < 0) throw this.fault(`"${closer}" is missing`);
    this.position = end + closer.length;
    return end;
  }

  private decode(raw: string): string {
    const text = decodeEntities(raw);
    if (text === undefined) throw this.fault('an "&" that starts no known entity or character reference');
    return text;
  }

  private fault(problem: string): SerdeError {
    return malformed(this.source, this.position, problem);
  }
}
