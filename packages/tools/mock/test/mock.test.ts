import { readdirSync } from "node:fs";
import { createClient, paginate } from "@swage/client";
import { serviceOf } from "@swage/dynamic";
import { assembleModel, loadModel, servicesOf } from "@swage/model";
import { validate } from "@swage/schema";
import { corpusPath, describeCorpus } from "../../../../test-support/corpus";
import { createMock } from "../src";
import { madeUpOutput } from "../src/output";
import { randomFrom } from "../src/random";
import { Sampler } from "../src/sample";

const load = (idl) => assembleModel([{ file: "a.smithy", text: `$version: "2"\nnamespace a\n${idl}` }]);

const ZOO = load(`
@aws.protocols#restJson1 @httpBearerAuth
service Zoo { operations: [GetAnimal, ListAnimals, Feed, Broken] }
@readonly @http(method: "GET", uri: "/animals/{id}")
@examples([
  { title: "Known", input: { id: "rex" }, output: { id: "rex", legs: 4, born: 86400 } }
  { title: "Gone", input: { id: "dodo", detail: 2 }, error: { shapeId: Extinct, content: { message: "Too late" } } }
])
operation GetAnimal {
  input := { @required @httpLabel id: Id, @httpQuery("detail") detail: Integer = 1
  }
  output := { @required id: Id, @required @range(min: 2, max: 8) legs: Integer, @required name: String, born: Timestamp, @httpResponseCode status: Integer }
  errors: [Extinct]
}
@readonly @paginated(inputToken: "from", outputToken: "next", items: "ids") @http(method: "GET", uri: "/animals")
operation ListAnimals { input := { @httpQuery("from") from: String }, output := { next: String, ids: Ids } }
@http(method: "POST", uri: "/feed")
operation Feed { input := { @httpPayload meals: Meals }, output := { @httpPayload noises: Meals } }
@http(method: "POST", uri: "/broken")
operation Broken { output := { @required @pattern("^a(?!b)b$") never: String } }
@pattern("^[a-z]+$") string Id
list Ids { member: Id }
@streaming union Meals { meal: Meal, extinct: Extinct }
structure Meal { @required food: String }
@error("client") @httpError(410) structure Extinct { message: String }`);

const clientOf = (model, options = {}) =>
  createClient(serviceOf(model), {
    endpoint: "http://mock.test",
    token: "any",
    maxAttempts: 1,
    requestHandler: createMock(model, options),
  });
const zoo = clientOf(ZOO);

test("an example answers the input that it states, defaults included", async () => {
  const rex = { id: "rex", legs: 4, born: new Date("1970-01-02Z"), name: expect.any(String) };
  expect(await zoo.getAnimal({ id: "rex" })).toMatchObject(rex);
  expect(await zoo.getAnimal({ id: "rex", detail: 1 })).toMatchObject(rex);
  expect((await zoo.getAnimal({ id: "rex", detail: 2 })).born).not.toEqual(rex.born);
  await expect(zoo.getAnimal({ id: "dodo", detail: 2 })).rejects.toMatchObject({
    name: "Extinct",
    message: "Too late",
  });
});

test("other inputs get values that follow from the seed and the input", async () => {
  const ask = (client, id) => client.getAnimal({ id });
  const first = await ask(zoo, "tom");
  expect([first.id, first.status]).toEqual(["tom", 200]);
  expect(await ask(clientOf(ZOO), "tom")).toEqual(first);
  expect((await ask(clientOf(ZOO, { seed: 1 }), "tom")).born).not.toEqual(first.born);
  expect((await ask(zoo, "tim")).born).not.toEqual(first.born);
});

test("requests are validated, pages end and streams flow", async () => {
  await expect(zoo.getAnimal({ id: "R2" })).rejects.toMatchObject({ name: "ValidationException" });
  const seen = [];
  for await (const page of paginate(zoo, zoo.$service.operations.ListAnimals, {})) seen.push(Object.keys(page)[0]);
  for await (const event of (await zoo.feed({ meals: [{ meal: { food: "hay" } }] })).noises)
    seen.push(...Object.keys(event));
  expect(seen).toEqual(["ids", "meal", "meal", "meal"]);
});

test("a constraint that nothing meets is a 500 that says which", async () => {
  const onError = jest.fn();
  await expect(clientOf(ZOO, { onError }).broken()).rejects.toMatchObject({ $metadata: { httpStatusCode: 500 } });
  expect(onError.mock.calls[0][0].message).toContain("constraints of never");
});

test("a service with no protocol is served too", async () => {
  const mock = createMock(
    load(
      'service S { operations: [Get] }\n@http(method: "GET", uri: "/x") operation Get { output := { @range(min: 7, max: 7) n: Long } }',
    ),
  );
  expect(await (await mock.fetch(new Request("http://mock.test/x"))).json()).toEqual({ n: 7 });
});

test.each([
  '@pattern("^arn:aws(-[a-z]+)*:s3:::[a-z0-9][a-z0-9.-]{1,61}[a-z0-9]$") string T',
  '@length(min: 40, max: 40) @pattern("^[A-F0-9]+$") string T',
  '@length(min: 30) @pattern("^id-\\\\d") string T',
  '@length(max: 2) @pattern("^(\\\\w+ ?)+$") string T',
  '@pattern("^(?!aws)(?=.*\\\\d)(\\\\w{2})-\\\\1\\\\p{Script=Greek}$") string T',
  "@length(min: 300, max: 301) blob T",
  "@range(min: 9223372036854775806) long T",
  "@range(max: -120) byte T",
  "@range(min: 0.01, max: 0.02) double T",
  "@range(min: 0.10000000000000000001, max: 0.10000000000000000002) bigDecimal T",
  "@length(min: 2) @uniqueItems list T { member: Boolean }",
  "@length(min: 3) map T { key: K, value: T2 }\nenum K { A, B, C }\nlist T2 { member: String }",
  "union T { a: S, b: S, end: Unit }\nstructure S { @required t: T, @required u: T }",
])("values meet the constraints of %s", async (idl) => {
  const model = load(`@aws.protocols#awsJson1_0 @httpBearerAuth service V { operations: [Get] }
    operation Get { input := { n: Integer }, output := { @required t: T } }\n${idl}`);
  const client = clientOf(model, { onWarning() {} });
  for (let n = 0; n < 20; n++) {
    const { t } = await client.get({ n });
    expect(validate(client.$service.operations.Get.output, { t })).toEqual([]);
  }
});

describeCorpus("AWS's models", () => {
  test.each(readdirSync(corpusPath("aws-models")).filter((name) => name.endsWith(".json")))(
    "every operation of %s has a valid output",
    async (name) => {
      const model = await loadModel(corpusPath("aws-models", name));
      const service = serviceOf(model, servicesOf(model)[0].id);
      // It loads what the patterns need.
      await createMock(model, { onWarning() {} }).fetch(new Request("http://mock.test/"));
      for (const operation of Object.values(service.operations)) {
        const output = madeUpOutput(service, operation, {}, new Sampler(randomFrom(name)));
        expect([operation.id, validate(operation.output, output)]).toEqual([operation.id, []]);
      }
    },
  );
});
