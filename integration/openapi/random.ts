import { elementOf, keyOf, membersOf, traitOf } from "@swage/schema";
import { seededRandom } from "../../test-support/fuzz";

const WORDS = ["a", "fig", "a-b_c", "plum", "abcdefgh", "abcdefghi", "Two Words", "x9"];
const WIDE_WORDS = [...WORDS, "", "Zoë", "😀😀😀😀😀😀😀😀", '"\\'];
const NUMBERS = {
  byte: [0, 1, -128, 127],
  short: [0, 3, -32768, 32767],
  integer: [0, 1, 5, 9, 10, -1, 2 ** 31 - 1],
  long: [0, 4, -(2 ** 40), 2 ** 53 - 1],
  float: [0, 0.5, 1, 1.5, -1, Number.NaN, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY],
  bigInteger: [0n, 7n, 10n ** 30n],
  bigDecimal: ["0", "0.5", "12.000000000000000000001"],
};
const MAX_DEPTH = 4;

/** Seeded values of the right types, which pay no heed to constraints: some keep them, and some break them. */
export function randomValues(seed: number) {
  const below = seededRandom(seed);
  const pick = (items) => items[below(items.length)];
  const several = (make, depth, least = 0) => Array.from({ length: least + (depth < MAX_DEPTH ? below(4) : 0) }, make);

  function structure(schema, depth) {
    const present = membersOf(schema).filter(({ traits }) => {
      if (traits.httpPrefixHeaders !== undefined) return false;
      return traits.required || traits.httpLabel || (depth < MAX_DEPTH && below(depth + 2) === 0);
    });
    return Object.fromEntries(present.map((member) => [member.name, value(member, depth + 1)]));
  }

  function value(member, depth, inText = false) {
    const { target, traits } = member;
    const isText = inText || ["httpHeader", "httpLabel", "httpQuery", "httpQueryParams"].some((name) => name in traits);
    const element = () =>
      target.traits.sparse && !isText && below(3) === 0 ? null : value(elementOf(target), depth + 1, isText);
    if (traits.httpResponseCode) return pick([200, 201, 202]);
    if (traitOf(member, "nullable") && below(3) === 0) return null;
    switch (target.kind) {
      case "structure":
        return structure(target, depth);
      case "union": {
        const variant = pick(membersOf(target));
        return {
          [variant.name]: variant.traits.jsonUnknown
            ? { [target.traits.discriminated ?? "kind"]: "new" }
            : value(variant, depth + 1),
        };
      }
      case "list":
        return several(element, depth, +isText);
      case "map":
        return Object.fromEntries(several(() => [value(keyOf(target), depth, true), element()], depth));
      case "enum":
        return below(8) === 0 ? "other" : pick(target.values);
      case "intEnum":
        return below(8) === 0 ? 99 : pick(target.values);
      case "string":
        if (traits.hostLabel) return "label";
        return pick(isText || traits.httpPayload ? WORDS : WIDE_WORDS);
      case "blob":
        return Uint8Array.from({ length: 1 + below(6) }, () => below(128));
      case "boolean":
        return below(2) === 0;
      case "timestamp":
        return new Date(below(4e9) * 1000 + pick([0, 250]));
      case "document":
        return pick(["text", 1.5, true, [null], { a: { b: 1 } }]);
      default:
        return pick(NUMBERS[target.kind] ?? NUMBERS.float);
    }
  }

  return { pick, of: (schema) => structure(schema, 0) };
}
