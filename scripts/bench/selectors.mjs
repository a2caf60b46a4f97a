import { readFileSync } from "node:fs";
import { join } from "node:path";
import { diffModels } from "swage/diff";
import { assembleModel } from "swage/model";
import { parseSelector } from "swage/selector";
import { corpus } from "./clients.mjs";
import { median } from "./timing.mjs";

/** A ring of structures, in which each also holds the one after next, so that the paths through it are past counting. */
function ring(size, scalar) {
  const shapes = Array.from(
    { length: size },
    (_, index) => `structure S${index} { a: S${(index + 1) % size}, b: S${(index + 2) % size}, c: ${scalar} }`,
  );
  return assembleModel([{ file: "ring.smithy", text: `$version: "2"\nnamespace ring\n${shapes.join("\n")}` }]);
}

/** Median milliseconds. Each round gets the shapes in a new map, so nothing is remembered from the last. */
function time(work, ...models) {
  const samples = Array.from({ length: 7 }, () => {
    const fresh = models.map((model) => ({ ...model, shapes: new Map(model.shapes) }));
    const start = performance.now();
    work(...fresh);
    return performance.now() - start;
  });
  return median(samples);
}

export async function* selectors() {
  const text = readFileSync(join(corpus, "aws-models", "s3.json"), "utf8");
  const s3 = [0, 1].map(() => assembleModel([{ file: "s3.json", text }]));
  const parsing = time(() => JSON.parse(text));
  const closure = parseSelector("service ~> structure :test(~> blob)");
  for (const [work, run] of [
    ["Selecting in S3's closure", closure.select],
    ["Comparing S3 with itself", diffModels],
  ]) {
    yield { work, unit: "ms", peer: "JSON.parse of the model", sdk: parsing, swage: time(run, ...s3) };
  }

  const sizes = [1000, 10_000].map((size) => [ring(size, "String"), ring(size, "Long")]);
  const growth = (name, run) => {
    const [small, large] = sizes.map((models) => time(run, ...models));
    return {
      note: `${name}: ${small.toFixed(1)} ms for 1,000 structures, and ${(large / small).toFixed(1)} times that for 10,000.`,
    };
  };
  for (const text of ["~> ~> ~>", "> > > > > > > >", "structure :not(~> blob)", ":recursive(:recursive(<) >)"]) {
    yield growth(text, parseSelector(text).select);
  }
  yield growth("A diff in which every structure changes", diffModels);
}
