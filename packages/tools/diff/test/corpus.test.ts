import { readdirSync, readFileSync } from "node:fs";
import { assembleModel, loadModel } from "@swage/model";
import { corpusPath, describeCorpus } from "../../../../test-support/corpus";
import { diffModels } from "../src";

const keysOf = (events) => events.map(({ severity, id, shapeId }) => `${severity} ${id} ${shapeId ?? "-"}`).sort();

describeCorpus("the reference's diff cases", () => {
  const cases = readdirSync(corpusPath("diff"), { withFileTypes: true }).filter((entry) => entry.isDirectory());

  test("there are 171", () => expect(cases).toHaveLength(171));

  test.each(cases.map(({ name }) => name))("%s", async (name) => {
    const [before, after] = await Promise.all(
      ["old", "new"].map((side) => loadModel(corpusPath("diff", name, `${side}.smithy`))),
    );
    const expected = JSON.parse(readFileSync(corpusPath("diff", name, "events.json"), "utf8"));
    expect(keysOf(diffModels(before, after))).toEqual(keysOf(expected));
    const ast = assembleModel([{ file: "new.json", text: after.toJson() }]);
    expect([...diffModels(after, ast, { security: true }), ...diffModels(ast, after, { security: true })]).toEqual([]);
  });
});
