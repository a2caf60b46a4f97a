import { inspect } from "node:util";
import { cachedIdentity, createClient, httpApiKeyAuth, httpBasicAuth, httpBearerAuth } from "@swage/client";
import { restJson1 } from "@swage/protocols";
import { s } from "@swage/schema";
import { failureOf, replying } from "../../../../test-support/in-memory";

async function send(options, traits = {}, place = { name: "X-Key", in: "header" }, reply = {}) {
  const Get = s.operation("t#Get", { traits: { http: { method: "GET", uri: "/" }, ...traits } });
  const service = s.service("t#S", {
    protocol: restJson1,
    auth: [httpApiKeyAuth, httpBasicAuth, httpBearerAuth],
    traits: { httpApiKeyAuth: place },
  });
  const requestHandler = replying(reply);
  await createClient(service, { endpoint: "http://t.test", requestHandler, ...options }).send(Get);
  return requestHandler.requests[0];
}

const signer = { sign: async (request) => ({ ...request, headers: { signed: "yes" } }) };

test.each([
  [{ token: "t" }, {}, { authorization: "Bearer t" }],
  [{ token: async () => ({ token: "t" }) }, {}, { authorization: "Bearer t" }],
  [{ basicAuth: { username: "é", password: "" } }, {}, { authorization: "Basic w6k6" }],
  [{ token: "t", apiKey: { apiKey: "k" } }, {}, { "x-key": "k" }],
  [{ token: "t", apiKey: "k" }, { auth: ["smithy.api#httpBearerAuth"] }, { authorization: "Bearer t" }],
  [{ token: "t", signer }, { auth: [] }, {}],
  [{}, { optionalAuth: true }, {}],
  [{ token: "t" }, { optionalAuth: true }, { authorization: "Bearer t" }],
  [{ signer }, { auth: ["t#custom"] }, { signed: "yes" }],
])("the scheme follows the model and the options (%#)", async (options, traits, headers) => {
  expect((await send(options, traits)).headers).toEqual(headers);
});

test("an API key goes where its trait says", async () => {
  expect((await send({ apiKey: "k" }, {}, { name: "key", in: "query" })).query).toEqual({ key: "k" });
  expect(
    (await send({ apiKey: "k" }, {}, { name: "Authorization", in: "header", scheme: "Key" })).headers.authorization,
  ).toBe("Key k");
});

test.each([
  [
    {},
    {},
    "Get needs an identity. Set the apiKey option, or the basicAuth option to { username, password }, or the token option",
  ],
  [{}, { auth: ["t#custom"] }, "Get needs an identity. Set the signer option, for t#custom"],
  [{ token: () => undefined }, {}, "The token option gave no token"],
  [{ token: "hunter2\r\nx: y" }, {}, "The token option has a character that a header cannot carry"],
])("a missing or bad identity says what to set (%#)", async (options, traits, message) => {
  expect((await failureOf(send(options, traits))).message).toBe(message);
});

test("a credential that the service echoes does not show", async () => {
  const echo = (request) => ({
    status: 401,
    body: JSON.stringify({ message: `bad ${request.headers.authorization}` }),
  });
  const error = await failureOf(send({ token: "hunter2" }, {}, undefined, echo));
  expect(error.message).toBe("bad Bearer <redacted>");
  expect(inspect(error)).not.toContain("hunter2");
});

test("an identity is kept until near its expiry, with one refresh at a time", async () => {
  jest.useFakeTimers({ now: 0 });
  const minutes = (count) => count * 60_000;
  const provide = jest.fn(async () => ({
    n: provide.mock.calls.length,
    expiration: new Date(Date.now() + minutes(60)),
  }));
  const identity = cachedIdentity(provide);
  const at = async (time) => {
    jest.setSystemTime(minutes(time));
    return (await Promise.all([identity(), identity()])).map(({ n }) => n);
  };
  expect([await at(0), await at(54), await at(56)]).toEqual([
    [1, 1],
    [1, 1],
    [2, 2],
  ]);
  provide.mockRejectedValue(new Error("down"));
  expect(await at(115)).toEqual([2, 2]);
  await expect(at(117)).rejects.toThrow("down");
  jest.useRealTimers();
});

test("a custom signer is given the host header", async () => {
  const sign = async (request) => ({ ...request, headers: { signed: request.headers.host } });
  const request = await send({ endpoint: "http://t.test:8080", signer: { sign } }, { auth: ["t#custom"] });
  expect(request.headers.signed).toBe("t.test:8080");
});

describe("a provider that hangs", () => {
  const never = () => new Promise(() => {});
  beforeEach(() => jest.useFakeTimers({ now: 0 }));
  afterEach(() => jest.useRealTimers());

  function connect(token) {
    const Get = s.operation("t#Get", { traits: { http: { method: "GET", uri: "/" } } });
    const service = s.service("t#S", { protocol: restJson1, auth: [httpBearerAuth], operations: { Get } });
    return createClient(service, { endpoint: "http://t.test", requestHandler: replying({}), token });
  }

  test("is given up with the attempt that asked it", async () => {
    const client = connect(jest.fn(() => "t").mockImplementationOnce(never));
    const call = client.get({}, { timeouts: { attempt: 50 } });
    await jest.advanceTimersByTimeAsync(200);
    expect([(await call).$metadata.attempts, jest.getTimerCount()]).toEqual([2, 0]);
  });

  test("holds later calls for three seconds, and they share the next refresh", async () => {
    const token = jest.fn(() => "t").mockImplementationOnce(never);
    const client = connect(token);
    client.get();
    const later = Promise.all([client.get(), client.get()]);
    await jest.advanceTimersByTimeAsync(2999);
    expect(token).toHaveBeenCalledTimes(1);
    await jest.advanceTimersByTimeAsync(1);
    await later;
    expect([token.mock.calls.length, jest.getTimerCount()]).toEqual([2, 0]);
  });

  test("is passed over while the old identity is valid", async () => {
    const old = { expiration: new Date(60_000) };
    const identity = cachedIdentity(jest.fn(never).mockResolvedValueOnce(old));
    await identity();
    jest.setSystemTime(40_000);
    const awaited = identity();
    await jest.advanceTimersByTimeAsync(3000);
    expect(await awaited).toBe(old);
  });
});
