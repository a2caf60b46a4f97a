import { readdirSync, readFileSync } from "node:fs";
import { parseSyntax } from "@swage/syntax";
import { corpusPath, describeCorpus } from "../../../../test-support/corpus";
import { faultsOf } from "./support";

describeCorpus("every IDL file of the corpus", () => {
  test("keeps its model and its comments, and is stable", () => {
    const files = readdirSync(corpusPath(), { recursive: true, encoding: "utf8" })
      .filter((name) => name.endsWith(".smithy"))
      .map((name) => [name, readFileSync(corpusPath(name), "utf8")])
      .filter(([, text]) => parseSyntax(text).problems.every(({ severity }) => severity !== "error"));
    expect(files.length).toBeGreaterThan(1000);
    // That case requires `a: String /// text` to become a plain comment.
    expect(files.flatMap(([name, text]) => faultsOf(text).map((fault) => `${name}: ${fault}`))).toEqual([
      "format/member-comment-moving/before.smithy: documentation demoted",
    ]);
  }, 120_000);
});
