import { descend, type Limits, SerdeError } from "@swage/codec";
import { decodeEntities } from "./entities";
import type { Leaf } from "./leaf";
import { localName, nameAt } from "./names";
import type { TextProbe } from "./probe";
import { malformed } from "./source";

const BANG = 0x21;
const SLASH = 0x2f;
const LESS = 0x3c;
const GREATER = 0x3e;
const QUESTION = 0x3f;
const ATTRIBUTE_VALUE = /[ \t\n]*=[ \t\n]*(?:"([^<"]*)"|'([^<']*)')/y;

/** Walks a document's elements in one pass, with no tree, checking that it is well formed. */
export class XmlScanner {
  /** The name of the element last entered, with any prefix. */
  name = "";
  /** The attributes of the element last entered. */
  attributes: Map<string, string> | undefined = undefined;
  readonly limits: Limits;
  private readonly pieces: readonly string[];
  private readonly probes: readonly TextProbe[];
  /** Elements below this level concern no probe. */
  private readonly probedLevels: number;
  private readonly lenient: boolean;
  private readonly hasCdataEnd: boolean;
  private readonly open: string[] = [];
  /** The piece being read, and its index. `position` is within it. */
  private source: string;
  private piece = 0;
  private position = 0;
  /** Where the next "&" stands, as last looked up. Past the end if there is none. */
  private ampersand = -1;
  private selfClosed = false;
  private hadChild = false;

  /** Enters the root element. `pieces` come from `decodeSource`. */
  constructor(pieces: readonly string[], limits: Limits, probes: readonly TextProbe[] = [], lenient = false) {
    this.lenient = lenient;
    this.pieces = pieces;
    this.source = pieces[0];
    this.limits = limits;
    this.probes = probes;
    this.probedLevels = probes.reduce((levels, probe) => Math.max(levels, probe.path.length + 1), 0);
    this.hasCdataEnd = pieces.some((piece) => piece.includes("]]>"));
    this.skipAroundRoot();
    if (this.position === this.source.length) throw new SerdeError("the XML has no root element");
    if (this.source.charCodeAt(this.position) !== LESS) throw this.fault("expected the root element");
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
    let text = "";
    for (;;) {
      const found = this.source.indexOf("<", this.position);
      if (found < 0 && this.piece === this.pieces.length - 1) throw malformed("", 0, "");
      const raw = this.source.slice(this.position, found < 0 ? undefined : found);
      if (this.hasCdataEnd && raw.includes("]]>")) throw this.fault('"]]>" in text');
      text += this.decode(raw);
      if (found < 0) this.nextPiece();
      else this.position = found;
      if (this.atTag()) return text;
      if (this.source.startsWith("<![CDATA[", this.position)) text += this.takeUntil("]]>", this.position + 9);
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
    const { source, position } = this;
    const end = this.selfClosed || this.hasCdataEnd ? -1 : source.indexOf("<", position);
    // Nearly every value is one run of text with its end tag right after it.
    if (end >= 0 && source.charCodeAt(end + 1) === SLASH && this.takeTag(this.name, end + 2)) {
      this.open.pop();
      return this.leafText(position, end);
    }
    const text = this.characters();
    if (this.step()) throw new SerdeError("expected text, got an element");
    return text;
  }

  /** Reads and leaves the next child in one step, if it is that leaf. If not, `nextChild` is left to enter it. */
  leaf({ pattern, tagLength }: Leaf): string | undefined {
    if (this.selfClosed || this.hasCdataEnd || this.open.length < this.probedLevels) return undefined;
    this.skipSpace();
    const { position } = this;
    pattern.lastIndex = position;
    if (!pattern.test(this.source)) return undefined;
    this.position = pattern.lastIndex;
    return this.leafText(position + tagLength, this.position - tagLength - 1);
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

  private leafText(start: number, end: number): string {
    const { source } = this;
    this.hadChild = true;
    if (this.ampersand < start) {
      const found = source.indexOf("&", start);
      this.ampersand = found < 0 ? source.length : found;
    }
    return this.ampersand < end ? this.decode(source.slice(start, end)) : source.slice(start, end);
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
    for (;;) {
      const spaced = this.skipSpace();
      const { source } = this;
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
    const { open, source, piece, position } = this;
    for (const probe of this.probes) {
      if (probe.text !== undefined || probe.path.length !== open.length - 1) continue;
      if (probe.path.every((name, level) => name === localName(open[level + 1]))) {
        probe.text = this.characters();
        Object.assign(this, { source, piece, position, ampersand: -1 });
      }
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
    // Up to the space there is only white space, or in a lenient reading a control character that may pass for it.
    while (end < source.length && source.charCodeAt(end) <= 0x20) end++;
    this.position = end;
    if (end === source.length) this.nextPiece();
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
      this.takeUntil("--", position + 4);
      if (this.source[this.position] !== ">") throw this.fault('"--" in a comment');
      this.position++;
    } else if (source.startsWith("<?", position)) {
      this.position += 2;
      if (this.takeName() === "xml" && (this.piece > 0 || source.indexOf("<") < position))
        throw this.fault("a misplaced XML declaration");
      if (!this.skipSpace() && !this.source.startsWith("?>", this.position)) throw this.fault("expected a space");
      this.takeUntil("?>", this.position);
    } else if (/^<!doctype/i.test(source.slice(position, position + 9))) {
      throw new SerdeError("the XML has a DOCTYPE, which is refused");
    } else {
      throw this.fault("expected an element or a comment");
    }
  }

  /** The text from `start` to the first `closer`, which it moves past. */
  private takeUntil(closer: string, start: number): string {
    const { piece, position } = this;
    let text = "";
    for (let from = start; ; from = 0) {
      const end = this.source.indexOf(closer, from);
      if (end >= 0) {
        this.position = end + closer.length;
        return text + this.source.slice(from, end);
      }
      text += this.source.slice(from);
      if (!this.nextPiece()) throw this.fault(`"${closer}" is missing`, piece, position);
    }
  }

  private nextPiece(): boolean {
    if (this.piece === this.pieces.length - 1) return false;
    this.source = this.pieces[++this.piece];
    this.position = 0;
    this.ampersand = -1;
    return true;
  }

  private decode(raw: string): string {
    const text = decodeEntities(raw, this.lenient);
    if (text === undefined) throw this.fault('an "&" that starts no known entity or character reference');
    return text;
  }

  private fault(problem: string, piece = this.piece, position = this.position): SerdeError {
    return malformed(this.pieces.join(""), this.pieces.slice(0, piece).join("").length + position, problem);
  }
}
