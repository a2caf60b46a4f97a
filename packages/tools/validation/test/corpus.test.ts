import { existsSync, readdirSync, readFileSync } from "node:fs";
import { hasFailures, matchesEventId, type ValidationEvent, validateFiles } from "@swage/validation";
import { corpusPath, describeCorpus } from "../../../../test-support/corpus";

const EXCUSED = /^(ModelDeprecation|DeprecatedTrait|DeprecatedShape)\b/;

describeCorpus("the reference's validation cases", () => {
  const cases = readdirSync(corpusPath("validation"), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".errors"))
    .map((name) => name.slice(0, -".errors".length));

  test.each(cases)("%s", async (name) => {
    const base = corpusPath("validation", name);
    const lines = readFileSync(`${base}.errors`, "utf8").matchAll(/^\[(\w+)\] (\S+): ?.* \| (\S+)\s*$/gm);
    const expected = [...lines].map(([, severity, shape, id]) => ({ severity, shape, id }));
    const { events } = await validateFiles(`${base}${existsSync(`${base}.smithy`) ? ".smithy" : ".json"}`);
    const fits = (event: ValidationEvent, { severity, shape, id }) =>
      event.severity === severity && (event.shapeId ?? "-") === shape && matchesEventId(id, event);
    const unexpected = events.filter((event) => !expected.some((each) => fits(event, each)));
    expect({
      missing: expected.filter((each) => !events.some((event) => fits(event, each))),
      extra: unexpected.filter(({ severity, id }) => severity !== "SUPPRESSED" && !EXCUSED.test(id)),
    }).toEqual({ missing: [], extra: [] });
  });
});

describeCorpus("real models have no error or danger", () => {
  const aws = readdirSync(corpusPath("aws-models")).map((name) => `aws-models/${name}`);
  test.each([...aws, "protocol-tests/idl", "alloy/idl"])("%s", async (path) => {
    const { events, model } = await validateFiles(corpusPath(path));
    expect(events.filter((event) => hasFailures([event]))).toEqual([]);
    expect([...model.shapes.values()].some(({ type }) => type === "operation")).toBe(true);
  });
});
