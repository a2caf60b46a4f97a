import type { SourceLocation } from "@swage/shapes";
import { keyText, parseSyntax, SyntaxFault, type ValueNode, walk } from "@swage/syntax";
import type { ValuePath } from "./events";
import { isJson } from "./json/parse-ast";
import { JsonReader } from "./json/reader";
import { descend, limitsOf } from "./limits";
import type { Source } from "./source";

const LIMITS = /* @__PURE__ */ limitsOf({ limits: { depth: Number.POSITIVE_INFINITY } });

/** The offsets of an entry of a JSON array or object. */
interface Place {
  readonly key: number;
  readonly value: number;
}

/** Finds places inside the values of one file. A model keeps none of those, so the text is read again on demand. */
export class Pinpointer {
  /** By the offset of the trait, `=` or metadata statement that has the value. */
  #values: Map<number, ValueNode | undefined> | undefined;
  readonly #entries = new Map<number, Map<string | number, Place>>();

  constructor(private readonly source: Source) {}

  /** The first place after `location` that has this text. */
  find(location: SourceLocation, text: string): SourceLocation | undefined {
    const offset = this.source.text.indexOf(text, this.source.offsetOf(location));
    return offset < 0 ? undefined : this.source.locate(offset);
  }

  /** Follows a path as far as it goes, from the trait or metadata key at `location`. */
  follow(location: SourceLocation, path: ValuePath, atKey: boolean): SourceLocation {
    const start = this.source.offsetOf(location);
    try {
      return this.source.locate(
        isJson(this.source) ? this.#inJson(start, path, atKey) : this.#inIdl(start, path, atKey),
      );
    } catch (fault) {
      if (!(fault instanceof SyntaxFault)) throw fault;
      return location;
    }
  }

  #inJson(start: number, path: ValuePath, atKey: boolean): number {
    const json = this.#readerAt(start);
    json.key();
    let place: Place = { key: start, value: json.next() };
    for (const step of path) {
      const next = this.#entriesAt(place.value).get(step);
      if (!next) return place.value;
      place = next;
    }
    return atKey ? place.key : place.value;
  }

  /** Each array or object is read once, however many events lead into it. */
  #entriesAt(offset: number): Map<string | number, Place> {
    let entries = this.#entries.get(offset);
    if (entries) return entries;
    entries = new Map();
    this.#entries.set(offset, entries);
    const json = this.#readerAt(offset);
    const [opener, closer] = json.peek() === "[" ? "[]" : "{}";
    for (let more = json.peek() === opener && json.open(opener, closer); more; more = json.more(closer)) {
      const key = json.next();
      entries.set(opener === "[" ? entries.size : json.key(), { key, value: json.next() });
      json.skip();
    }
    return entries;
  }

  #readerAt(offset: number): JsonReader {
    return new JsonReader(this.source.text, LIMITS, () => {}, offset);
  }

  #inIdl(start: number, path: ValuePath, atKey: boolean): number {
    this.#values ??= this.#readValues();
    let node = this.#values.get(start);
    let key = start;
    for (const step of path) {
      if (!node) break;
      const entry = node.kind === "object" ? node.items.find((entry) => keyText(entry.key) === step) : undefined;
      const next = node.kind === "array" && typeof step === "number" ? node.items[step] : entry?.value;
      if (!next) return node.start;
      key = (entry ?? next).start;
      node = next;
    }
    // The fields of a trait have no braces of their own, so the trait is marked for them.
    if (!node || (path.length === 0 && node.kind === "object")) return start;
    return atKey ? key : node.start;
  }

  #readValues(): Map<number, ValueNode | undefined> {
    const values = new Map<number, ValueNode | undefined>();
    const tree = parseSyntax(this.source.text, (depth, offset) => descend(depth, offset, LIMITS));
    walk(tree.statements, (node) => {
      if (node.kind === "trait" || node.kind === "assignment" || node.kind === "metadata")
        values.set(node.start, node.value);
    });
    return values;
  }
}
