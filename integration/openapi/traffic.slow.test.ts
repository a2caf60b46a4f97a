import { createClient, ServiceError, validate } from "swage";
import { serviceOf } from "swage/dynamic";
import { loadModel } from "swage/model";
import { createServer } from "swage/server";
import { corpusPath, describeCorpus } from "../../test-support/corpus";
import { text } from "../../test-support/in-memory";
import { credentials } from "../../test-support/server";
import { randomValues } from "./random";
import { checkerOf, documentOf, ownModel } from "./support";

const methodOf = (name: string) => name[0].toLowerCase() + name.slice(1);
const isBuffered = ({ input, output }) =>
  [input, output].every((shape) =>
    Object.values(shape.members?.() ?? {}).every(({ target }) => !target.traits.streaming),
  );

/**
 * Sends random requests from Swage's client to its server, which gives random outputs and errors. The document must
 * take a request exactly where the server does, and every reply to those.
 */
async function exchange(model, id, version, calls: number, skipped: string[] = []) {
  const service = serviceOf(model, id);
  const check = checkerOf(documentOf(model, { service: id, version }));
  const random = randomValues(16);
  const operations = Object.entries(service.operations).filter(
    ([name, each]) => isBuffered(each) && !skipped.includes(name),
  );
  const seen = { accepted: 0, refused: 0, errors: 0, untrue: [] };
  const auth = service.auth.some(({ id }) => id.endsWith("#httpBearerAuth")) && { token: "made-up" };
  const signing = service.traits.sigv4 && { credentials, region: "us-east-1" };
  let name = "";
  let isHandled = false;

  const answer = (operation) => () => {
    isHandled = true;
    const schema = random.pick([operation.output, operation.output, ...operation.errors, ...service.errors]);
    let data = random.of(schema);
    for (let tries = 0; tries < 200 && validate(schema, data).length > 0; tries++) data = random.of(schema);
    if (schema === operation.output) return data;
    seen.errors++;
    throw new ServiceError({ schema, data });
  };
  const handlers = Object.entries(service.operations).map(([name, operation]) => [methodOf(name), answer(operation)]);
  const server = createServer(service, Object.fromEntries(handlers), { authenticate: () => "anyone", onWarning() {} });

  const requestHandler = {
    async handle(request, options) {
      isHandled = false;
      request.headers.origin = "https://market.example";
      const problems = check.request(name, { ...request, body: text(request.body) });
      const { response } = await server.handle(request, options);
      const body = Buffer.from(await new Response(response.body).arrayBuffer());
      seen[isHandled ? "accepted" : "refused"]++;
      if (isHandled)
        problems.push(...check.response(name, { ...response, status: response.statusCode, body: `${body}` }));
      if (isHandled ? problems.length > 0 : problems.length === 0) seen.untrue.push(`${name}: ${problems[0] ?? body}`);
      return { response: { ...response, body } };
    },
  };
  const client = createClient(service, {
    endpoint: "http://127.0.0.1",
    ...auth,
    ...signing,
    maxAttempts: 1,
    requestHandler,
  });

  for (let call = 0; call < calls; call++) {
    const [next, operation] = operations[call % operations.length];
    name = next;
    await client[methodOf(name)](random.of(operation.input)).catch((error) => {
      if (!(error instanceof ServiceError)) throw error;
    });
  }
  return seen;
}

test.each([
  // The checker does not gather the parameters of a query map.
  ["market", "3.1.0", ["FindStalls"]],
  ["kennel", "3.1.0", []],
  ["kennel", "3.0.2", []],
])("random traffic of %s fits the document of %s where the server takes it", async (name, version, skipped) => {
  const { accepted, refused, errors, untrue } = await exchange(await ownModel(name), undefined, version, 600, skipped);
  expect([...new Set(untrue)]).toEqual([]);
  expect(Math.min(accepted, refused, errors)).toBeGreaterThan(30);
});

describeCorpus("random traffic of the compliance services", () => {
  test.each([
    ["protocol-tests", "aws.protocoltests.restjson#RestJson", []],
    ["protocol-tests", "aws.protocoltests.restjson.validation#RestJsonValidation", []],
    // The document gives alloy's UUIDs and dates a format, but the server takes any text for them.
    ["alloy", "alloy.test#PizzaAdminService", ["Primitives"]],
  ])("%s %s fits the document", async (folder, id, skipped) => {
    const model = await loadModel(corpusPath(folder, "model.json"));
    const { accepted, untrue } = await exchange(model, id, "3.1.0", 500, skipped);
    expect([...new Set(untrue)]).toEqual([]);
    expect(accepted).toBeGreaterThan(50);
  });
});
