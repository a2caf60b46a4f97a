import { readdirSync, readFileSync } from "node:fs";
import { formatIdl } from "@swage/format";
import { corpusPath, describeCorpus } from "../../../../test-support/corpus";

describeCorpus("the reference formatter's cases", () => {
  const names = readdirSync(corpusPath("format")).filter((name) => !/^[A-Z]+$/.test(name));
  test.each(names)("%s", (name) => {
    const read = (file: string) => readFileSync(corpusPath("format", name, file), "utf8");
    expect(formatIdl(read("before.smithy"))).toBe(read("after.smithy"));
  });
});
