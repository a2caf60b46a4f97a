import { readdirSync } from "node:fs";
import { loadModel } from "@swage/model";
import { corpusPath, describeCorpus } from "../../../../test-support/corpus";
import { graphOf, parseSelector } from "../src";

describeCorpus("the reference's selector cases", () => {
  const files = readdirSync(corpusPath("selectors")).filter((file) => file.endsWith(".smithy"));
  let cases = 0;

  test.each(files)("%s", async (file) => {
    const model = await loadModel([corpusPath("selectors", file)]);
    for (const { selector: text, matches, skipPreludeShapes } of model.metadata.selectorTests) {
      const ids = (shapes) =>
        [...new Set([...shapes].map(({ id }) => id))]
          .filter((id) => !skipPreludeShapes || !id.startsWith("smithy.api#"))
          .sort();
      const selector = parseSelector(text);
      const expected = { text, ids: [...matches].sort() };
      expect({ text, ids: ids(selector.select(model)) }).toEqual(expected);
      expect({ text, ids: ids(selector.matches(model).map(({ shape }) => shape)) }).toEqual(expected);
      expect({ text, ids: ids(graphOf(model).all().filter(selector.matcher(model))) }).toEqual(expected);
      cases++;
    }
  });

  test("all of them ran", () => expect(cases).toBe(90));
});
