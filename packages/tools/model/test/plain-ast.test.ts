import { readFileSync } from "node:fs";
import { assembleModel } from "@swage/model";
import { readPlainAst } from "../src/json/plain-ast";
import { limitsOf } from "../src/limits";
import { Source } from "../src/source";
import { assemble, problems } from "./support";

const isPlain = (text: string) => readPlainAst(new Source("a.json", text), limitsOf(undefined)) !== undefined;
const withTraits = (traits: string) => `{"smithy": "2.0", "shapes": {"ex#A": {"type": "long", "traits": {${traits}}}}}`;

test.each([
  assemble(readFileSync(`${__dirname}/sample.smithy`, "utf8")).toJson({ flatten: true }),
  withTraits(
    '"a#b": {"1": [-0.0, 1e400, "\\": 1e400"], "__proto__": 9223372036854775807}, "smithy.api#range" : {"max": 1.5}',
  ),
])("the short way through a flat AST gives the shapes and places of the long way (%#)", (text) => {
  const file = { file: "a.json", text };
  expect(isPlain(text)).toBe(true);
  // A file of IDL beside it rules out the short way.
  const long = assembleModel([file, { file: "empty.smithy", text: "" }]);
  const short = assembleModel([file]);
  expect([[...short.shapes], short.metadata]).toEqual([[...long.shapes], long.metadata]);
});

test.each([
  ['"smithy.api#since": "1", "smithy.api#since": "2"', "is given twice"],
  ['"smithy.api#range": {"min": 1, "min": 2}', "the later value is used"],
  ['"since": "1"', "is not an absolute shape id"],
])("%s is left to the reader that reports it", (traits, message) => {
  expect(problems(withTraits(traits))).toEqual([expect.stringContaining(message)]);
});
