import { loadModel, operationsOf, servicesOf } from "swage/model";
import { corpusPath, describeCorpus } from "../../test-support/corpus";
import { checkerOf, documentOf, VERSIONS } from "./support";

const PROTOCOLS = ["aws.protocols#restJson1", "alloy#simpleRestJson"];
const casesOf = (shape, trait) => shape.traits.get(`smithy.test#${trait}`)?.value ?? [];
const typeOf = ({ headers = {} }) => Object.entries(headers).find(([name]) => /^content-type$/i.test(name))?.[1];

/** These have null for a member that is not set. A reader must put up with that, but no writer may send it. */
const TOLERATED = ["RestJsonDoesntDeserializeNullStructureValues", "RestJsonServersDontSerializeNullStructureValues"];

/** Each malformed case, once for each of its parameters' values. */
function expand({ request, testParameters = {} }) {
  const count = Object.values(testParameters)[0]?.length ?? 1;
  return Array.from({ length: count }, (_, index) =>
    request.body?.replace(/\$(\w+):([LS])/g, (_, name, kind) => {
      const value = testParameters[name][index];
      return kind === "S" ? JSON.stringify(value) : value;
    }),
  );
}

describeCorpus("the compliance cases against the OpenAPI document", () => {
  let models = [];
  beforeAll(async () => {
    models = await Promise.all(["protocol-tests", "alloy"].map((name) => loadModel(corpusPath(name, "model.json"))));
  });

  function* operations(version) {
    for (const model of models) {
      for (const service of servicesOf(model).filter(({ traits }) => PROTOCOLS.some((id) => traits.has(id)))) {
        const check = checkerOf(documentOf(model, { service: service.id, version }));
        for (const operation of operationsOf(model, service)) {
          const errors = [...operation.errors, ...service.errors].map((id) => model.shapes.get(id));
          yield { check, operation, errors, name: operation.id.split("#")[1] };
        }
      }
    }
  }

  test.each(VERSIONS)("in %s, every body is valid", (version) => {
    const results = [];
    for (const { check, operation, errors, name } of operations(version)) {
      for (const each of casesOf(operation, "httpRequestTests").filter(({ body }) => body)) {
        results.push([each.id, check.requestBody(name, typeOf(each), each.body)]);
      }
      for (const each of [operation, ...errors].flatMap((shape) => casesOf(shape, "httpResponseTests"))) {
        if (each.body) results.push([each.id, check.responseBody(name, each.code, typeOf(each), each.body)]);
      }
    }
    const invalid = results.filter(([, problems]) => problems.length > 0);
    expect(invalid.map(([id]) => id).sort()).toEqual(TOLERATED);
    expect(results.length).toBeGreaterThan(150);
  });

  test("no body that breaks a constraint is valid", () => {
    const results = [];
    for (const { check, operation, name } of operations("3.1.0")) {
      for (const each of casesOf(operation, "httpMalformedRequestTests")) {
        if (each.response.headers?.["x-amzn-errortype"] !== "ValidationException") continue;
        // It takes minutes in a validator that backtracks, as ajv does.
        if (each.id === "RestJsonMalformedPatternReDOSString") continue;
        for (const body of expand(each)) if (body) results.push([each.id, check.requestBody(name, undefined, body)]);
      }
    }
    // The fault of this one is in a header.
    expect(results.filter(([, problems]) => problems.length === 0).map(([id]) => id)).toEqual([
      "RestJsonMalformedRequiredHeaderUnset",
    ]);
    expect(results.length).toBeGreaterThan(100);
  });
});
