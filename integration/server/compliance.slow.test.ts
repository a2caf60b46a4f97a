import { join } from "node:path";
import { generate } from "swage/codegen";
import { runCompliance } from "swage/compliance";
import { loadModel } from "swage/model";
import { surprises } from "../../protocol-tests/test/known-failures";
import { corpusPath, describeCorpus } from "../../test-support/corpus";
import { outputFolder } from "../generated/support";

describeCorpus("the official server cases", () => {
  const folder = outputFolder();

  test.each([
    ["protocol-tests", 1549],
    ["alloy", 43],
  ])(
    "of %s pass on schemas generated from the IDL",
    async (suite, count) => {
      const model = await loadModel(corpusPath(suite, "idl"));
      const serviceFor = async (service: string) => {
        const { file } = await generate({ model, service, out: join(folder, service.replace("#", ".")) });
        return require(file).service;
      };
      const results = await runCompliance(model, { side: "server", serviceFor });
      expect(surprises(results)).toEqual([]);
      expect(results).toHaveLength(count);
    },
    120_000,
  );
});
