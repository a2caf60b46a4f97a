import { compilePattern } from "@swage/schema";
import fc from "fast-check";
import { boundedTest } from "../src/patterns/bounded";
import { parse } from "../src/patterns/parse";
import { loadRe2, patternOf } from "../src/patterns/patterns";

beforeAll(() => loadRe2());

test.each([
  ["^[A-Z]{3}-[0-9]{4}$", "native"],
  ["^[^@ ]+@[^@ ]+$", "native"],
  ["^arn:(aws|aws-cn):[a-z]+$", "native"],
  ["[a-zA-Z0-9_.-]+", "native"],
  ["^(?!aws:)[\\p{L}\\-]+$", "native"],
  ["^(a|aa)+$", "re2"],
  ["^([0-9]+)+$", "re2"],
  ["^(a*)*b", "re2"],
  ["[a-z]+$", "re2"],
  ["^a*a*a*$", "re2"],
  ["^a|b+c", "re2"],
  ["^(a?){30}a{30}$", "re2"],
  ["^(?!.*--)[a-z-]+$", "bounded"],
  ["^(?=a)(a|aa)+$", "bounded"],
  ["^(a+)\\1$", "bounded"],
  ["^\\p{Alnum}+$", "none"],
])("%s is left to the engine %s", (source, engine) => expect(patternOf(source).engine).toBe(engine));

test.each(["^(a|aa)+$", "^(a+)+$", "^(?=a)(a|aa)+$", "^(a|a)*\\1$", "^(|){1,40}(?=x)"])(
  "%s refuses a text that would stall the engine",
  (source) => {
    expect(patternOf(source).test(`${"a".repeat(200)}!`)).toBe(false);
  },
);

test.each([
  ["^(.|x)+$", ["é😀", "a\r", "\u2028", "\ud800"]],
  ["^(\\s|\\t)+$", ["\u00a0\v", "\u200b"]],
  ["^(\\p{Lu}|A)+$", ["ÅA𝐀", "å"]],
  ["^([^]|a)+[]?$", ["\n", ""]],
  ["^a+a{1500,2100}$", ["a".repeat(1500), "a".repeat(1501)]],
  ["^(a{1,40}b?){1,40}$", ["a".repeat(1600), "a".repeat(1601)]],
  ["^([\\w-.]|a)+{x}$", ["a-.{x}", "a+{x}"]],
])("%s means to RE2 what it means to ECMAScript", (source, texts) => {
  const { engine, test } = patternOf(source);
  expect(engine).toBe("re2");
  // The engine itself would not finish on the nested counts.
  const expected = source.includes("{1,40}") ? [true, false] : texts.map((text) => compilePattern(source)?.test(text));
  expect(texts.map(test)).toEqual(expected);
});

const { pattern } = fc.letrec<{ pattern: string; term: string }>((tie) => ({
  term: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom("^", "$", "\\b"),
    fc
      .tuple(
        fc.oneof(
          { maxDepth: 2 },
          fc.constantFrom("a", "b", "[ab]", "[]", "\\-"),
          tie("pattern").map((inner) => `(${inner})`),
        ),
        fc.constantFrom("", "", "*", "+", "?", "{2}", "{0,2}", "+?"),
      )
      .map((parts) => parts.join("")),
    fc
      .tuple(fc.constantFrom("?=", "?!", "?<=", "?<!"), fc.constantFrom("a", "b+$", "a|-"))
      .map(([kind, inner]) => `(${kind}${inner})`),
  ),
  pattern: fc
    .array(fc.array(tie("term"), { maxLength: 3 }), { minLength: 1, maxLength: 2 })
    .map((options) => options.map((terms) => terms.join("")).join("|")),
}));

test("every engine agrees with ECMAScript on random patterns", () => {
  const texts = fc.array(fc.string({ unit: fc.constantFrom("a", "b", "-"), maxLength: 4 }), { minLength: 6 });
  const agrees = fc.property(
    pattern.filter((source) => source.length < 60),
    texts,
    (source, samples) => {
      const regexp = compilePattern(source) as RegExp;
      const expected = samples.map((text) => regexp.test(text));
      expect(samples.map(patternOf(source).test)).toEqual(expected);
      expect(samples.map(boundedTest(parse(regexp), regexp.flags))).toEqual(expected);
    },
  );
  fc.assert(agrees, { seed: 13, numRuns: 150 });
});

test("a back-reference matches what its group did", () => {
  expect(["abab", "abba"].map(patternOf("^(?<pair>[ab]+)\\k<pair>$").test)).toEqual([true, false]);
});
