import { inspect } from "node:util";
import { createClient, httpApiKeyAuth, httpBearerAuth } from "@swage/client";
import { SerdeError } from "@swage/codec";
import { awsJson1_0, restJson1 } from "@swage/protocols";
import { s, validate } from "@swage/schema";
import { failureOf, replying } from "../../../../test-support/in-memory";

const Get = s.operation("t#Get", {
  input: s.structure("t#In", {
    own: s.member(s.string(), { httpHeader: "Authorization" }),
    tenant: s.member(s.string(), { httpHeader: "X-Tenant" }),
  }),
  output: s.structure("t#Out", {
    name: s.required(s.string("t#Name", { length: { max: 3 } })),
    colour: s.enum("t#Colour", ["red"]),
    inner: s.structure("t#Inner", { count: s.required(s.integer()) }),
  }),
  errors: [s.structure("t#Busy", { why: s.required(s.string()) }, { error: "server" })],
  traits: { http: { method: "GET", uri: "/get" } },
});

function connect(options, definition = {}, reply = { body: '{"name":"a"}' }) {
  const requestHandler = replying(reply);
  const service = s.service("t#S", { protocol: restJson1, operations: { Get }, ...definition });
  const client = createClient(service, { endpoint: "http://t.test", requestHandler, maxAttempts: 1, ...options });
  const sent = (input?, extras?) => client.get(input, extras).then(() => requestHandler.requests.at(-1));
  return { client, sent, requests: requestHandler.requests };
}

describe("an identity that the model does not mention", () => {
  test.each([{}, { traits: { auth: ["t#custom"] } }])("a token is sent (%j)", async (definition) => {
    const token = jest.fn(() => "t");
    const { sent } = connect({ token }, definition);
    await sent();
    expect([(await sent()).headers, token.mock.calls.length]).toEqual([{ authorization: "Bearer t" }, 1]);
  });

  test.each([
    [{ apiKey: "k" }, [], "S has no @httpApiKeyAuth trait, so the apiKey option cannot be sent"],
    [{ basicAuth: { username: "u", password: "p" } }, [httpBearerAuth], "no @httpBasicAuth trait"],
    [{ token: "t", apiKey: "k" }, [httpApiKeyAuth], "no @httpBearerAuth trait"],
    [{ token: "t", signer: { sign: (request) => request } }, [], "no @httpBearerAuth trait"],
  ])("others are refused (%#)", (options, auth, message) => {
    expect(() => connect(options, { auth })).toThrow(message);
  });

  test("options with AWS credentials get a warning", async () => {
    const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
    await connect({ credentials: { accessKeyId: "a", secretAccessKey: "b" } }).sent();
    expect(warn.mock.calls).toEqual([[expect.stringContaining("S has no @sigv4 trait")]]);
    warn.mockRestore();
  });
});

test("a request's own Authorization needs no identity, and outranks the client's", async () => {
  const auth = [httpBearerAuth];
  const { sent } = connect({}, { auth });
  expect((await sent({ own: "Mine" })).headers).toEqual({ authorization: "Mine" });
  expect((await sent({}, { headers: { Authorization: "Call" } })).headers).toEqual({ authorization: "Call" });
  await expect(sent()).rejects.toThrow("Get needs an identity");
  expect((await connect({ token: "t" }, { auth }).sent({ own: "Mine" })).headers).toEqual({ authorization: "Mine" });
});

describe("headers", () => {
  test("the call's outrank the input's, and those the client's", async () => {
    const { sent } = connect({ headers: { "X-Tenant": "client", "X-A": "1", "X-B": "2", "X-C": undefined } });
    expect((await sent({ tenant: "input" })).headers).toEqual({ "x-tenant": "input", "x-a": "1", "x-b": "2" });
    const headers = { "x-tenant": "call", "x-b": undefined };
    expect((await sent({ tenant: "input" }, { headers })).headers).toEqual({ "x-tenant": "call", "x-a": "1" });
  });

  test("may be a Headers, pairs, or a function that is asked for each call", async () => {
    const { sent } = connect({ headers: async ({ operation, input }) => new Headers({ a: operation + input.tenant }) });
    expect((await sent({ tenant: "1" })).headers.a).toBe("Get1");
    expect((await sent({ tenant: "2" }, { headers: [["B", "b"]] })).headers).toMatchObject({ a: "Get2", b: "b" });
  });

  test("are there before signing", async () => {
    const signer = { sign: async (request) => ({ ...request, headers: { seen: request.headers.a } }) };
    expect((await connect({ signer, headers: { a: "1" } }).sent()).headers).toEqual({ seen: "1" });
  });

  test.each([{ a: "hunter2\r\nb: c" }, { "a b": "c" }, { a: 1 }])("%j is refused before sending", async (headers) => {
    const { sent, requests } = connect({ headers });
    expect((await failureOf(sent())).message).toMatch(
      /^The header "a( b)?" must have a valid name and one line of text$/,
    );
    expect(requests).toEqual([]);
  });

  test("an Authorization that the service echoes does not show", async () => {
    const reply = { status: 401, body: '{"message":"bad hunter2"}' };
    const error = await failureOf(connect({ headers: { authorization: "Bearer hunter2" } }, {}, reply).sent());
    expect(inspect(error)).not.toContain("hunter2");
  });
});

test("an endpoint may be a path only where there is a page", async () => {
  expect(() => connect({ endpoint: "/api" })).toThrow("The endpoint must be a URL");
  globalThis.location = new URL("https://shop.test:8443/cart/?q=1");
  try {
    const expected = { protocol: "https:", hostname: "shop.test", port: 8443, path: "/api/get", query: {} };
    expect({ ...(await connect({ endpoint: "/api" }).sent()) }).toEqual(expect.objectContaining(expected));
    expect((await connect({ endpoint: "./api" }).sent()).path).toBe("/cart/api/get");
    expect(() => connect({ endpoint: "api.shop.test" })).toThrow("The endpoint must be a URL");
  } finally {
    delete globalThis.location;
  }
});

describe.each([restJson1, awsJson1_0])("validateResponses in $name", (protocol) => {
  const get = (body, validateResponses, status?) =>
    connect({ protocol, validateResponses }, {}, { status, body }).client.get();

  test.each([
    ["", "Out.name: a required member is missing"],
    ['{"name":null}', "Out.name: a required member is missing"],
    ['{"name":"a","inner":{}}', "Out.inner.count: a required member is missing"],
    ['{"name":"long"}', expect.stringMatching(/^Out.name: .*length/)],
  ])("refuses %j", async (body, message) => {
    await get(body, false);
    const error = await failureOf(get(body, true));
    expect(error).toBeInstanceOf(SerdeError);
    expect(error).toMatchObject({ message, $metadata: { httpStatusCode: 200 } });
  });

  test("takes what a newer service may add", async () => {
    expect(await get('{"name":"a","colour":"teal","more":1}', validate)).toMatchObject({ colour: "teal" });
  });

  test("keeps an error's name and status", async () => {
    expect(await failureOf(get('{"__type":"Busy"}', true, 503))).toMatchObject({
      name: "Busy",
      message: expect.stringContaining("Busy.why: a required member is missing"),
    });
  });
});
