import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseJson } from "@swage/model";
import { hasFailures } from "@swage/validation";
import { corpusPath, describeCorpus } from "../../../../test-support/corpus";
import { folders } from "../../../../test-support/folders";
import { build } from "../src";

const read = (file) => parseJson(readFileSync(file, "utf8"), file);

describeCorpus("the build corpus", () => {
  const scratch = folders();
  const cases = readdirSync(corpusPath("build")).filter((name) =>
    existsSync(corpusPath("build", name, "smithy-build.json")),
  );

  test("has all its cases", () => expect(cases.length).toBeGreaterThanOrEqual(69));

  test.each(cases)("%s", async (name) => {
    const output = scratch();
    const { events } = await build({ config: corpusPath("build", name, "smithy-build.json"), output });
    const [expected, written] = [corpusPath("build", name, "expected.json"), join(output, "out/model/model.json")];
    if (existsSync(expected)) {
      expect(events.filter((event) => hasFailures([event]))).toEqual([]);
      expect(read(written)).toEqual(read(expected));
    } else {
      expect([hasFailures(events), existsSync(written)]).toEqual([true, false]);
    }
  });
});
