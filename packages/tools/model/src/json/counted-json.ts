import type { NodeObject, NodeValue } from "@swage/shapes";
import type { ModelLimits } from "../limits";
import { exactNumber } from "../numbers";

/** Runs over strings, punctuation and short integers, up to a colon or a number that `JSON.parse` may change. */
const STRETCH = /[^":\d]*(?:(?:"[^"\\]*(?:\\.[^"\\]*)*"|\d{1,15}(?![\d.eE]))[^":\d]*){0,5000}/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
/** Starts a string that stands in for such a number. */
const MARK = "\\u0000";

/**
 * JSON as the engine's own parser reads it, which is several times quicker than any other. That parser tells no
 * places, lets a key repeat and rounds numbers, so the text is scanned too, for its colons and its long numbers.
 */
export class CountedJson {
  readonly root: NodeValue;
  readonly #colons: number[] = [];
  readonly #numbers: NodeValue[] = [];
  #keys = 0;

  /** Throws for text that needs the careful reader, if only to say what is wrong with it. */
  constructor(
    private readonly text: string,
    private readonly limits: ModelLimits,
  ) {
    if (limits.numberDigits < 15) throw new RangeError("Each number must be counted");
    let marked = "";
    let copied = 0;
    for (let offset = 0; offset < text.length; ) {
      STRETCH.lastIndex = offset;
      STRETCH.test(text);
      const stop = STRETCH.lastIndex;
      const code = text.charCodeAt(stop);
      if (code === 0x3a) offset = this.#colons.push(stop) && stop + 1;
      else if (code >= 0x30 && code <= 0x39) {
        const start = text[stop - 1] === "-" ? stop - 1 : stop;
        NUMBER.lastIndex = start;
        NUMBER.test(text);
        offset = NUMBER.lastIndex;
        const number = exactNumber(text.slice(start, offset), start, limits);
        if (typeof number === "number") continue;
        marked += `${text.slice(copied, start)}"${MARK}${this.#numbers.push(number) - 1}"`;
        copied = offset;
      } else if (stop > offset) offset = stop;
      else throw new SyntaxError("A string is not closed");
    }
    if (copied > 0 && text.includes(`"${MARK}`)) throw new RangeError("The mark is in use");
    this.root = JSON.parse(marked + text.slice(copied));
  }

  /** Counts the next key of the text. The caller must meet the keys in their order. */
  skipKey(): void {
    this.#keys++;
  }

  /** As `skipKey`, and gives the key's offset. */
  key(key: string): number {
    const start = this.text.lastIndexOf('"', this.#colons[this.#keys++]) - key.length - 1;
    if (this.text.charCodeAt(start) !== 0x22) throw new RangeError("The key is not where it should be");
    return start;
  }

  /** Counts the keys in a value, and gives it with its exact numbers. */
  value(value: NodeValue, depth = 0): NodeValue {
    if (typeof value === "string") {
      return this.#numbers.length > 0 && value.charCodeAt(0) === 0 ? this.#numbers[Number(value.slice(1))] : value;
    }
    if (typeof value !== "object" || value === null) return value;
    if (depth >= this.limits.depth) throw new RangeError("The value is too deep");
    if (Array.isArray(value)) {
      for (let at = 0; at < value.length; at++) value[at] = this.value(value[at], depth + 1);
      return value;
    }
    const fields = value as NodeObject;
    for (const key in fields) {
      this.#keys++;
      const item = fields[key];
      const exact = this.value(item, depth + 1);
      if (exact !== item) fields[key] = exact;
    }
    return value;
  }

  /** Whether the keys that were counted are all that the text has, which they are not if one came twice. */
  get isWhole(): boolean {
    return this.#keys === this.#colons.length;
  }
}
