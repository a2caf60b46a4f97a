import { createClient } from "swage";
import { depotServer, depotService } from "./depot";

const serviceWith = (traits: string) => depotService(`@aws.protocols#restJson1 ${traits}`);

describe("auth", () => {
  test.each([
    ["@httpBearerAuth", { token: "t0" }, { scheme: "bearer", token: "t0" }],
    [
      "@httpBasicAuth",
      { basicAuth: { username: "é", password: "a:b" } },
      { scheme: "basic", username: "é", password: "a:b" },
    ],
    [
      '@httpApiKeyAuth(name: "X-Key", in: "header", scheme: "Key")',
      { apiKey: "k 1" },
      { scheme: "apiKey", apiKey: "k 1" },
    ],
    ['@httpApiKeyAuth(name: "key", in: "query")', { apiKey: "k+/" }, { scheme: "apiKey", apiKey: "k+/" }],
  ])("%s gives authenticate its credential, and the handler the identity", async (trait, identity, credential) => {
    const service = serviceWith(trait);
    expect(() => depotServer({}, {}, service)).toThrow("needs the authenticate option");
    const echo = jest.fn();
    const server = depotServer({ echo }, { authenticate: (_, found) => found }, service);
    await createClient(service, { endpoint: "http://localhost", requestHandler: server, ...identity }).echo({});
    expect(echo.mock.calls[0][1].identity).toEqual(credential);
    // The body is not looked at for a stranger.
    expect((await server.send("/echo", "{", { headers: { authorization: "Basic !", "x-key": "k" } })).status).toBe(401);
    expect(echo).toHaveBeenCalledTimes(1);
  });

  test("fails closed for a scheme that Swage lacks, a falsy identity and an exception", async () => {
    const service = serviceWith("@httpDigestAuth");
    expect(() => depotServer({}, {}, service)).toThrow("needs the authenticate option");
    const statuses = [() => null, () => false, () => "", () => Promise.reject(new Error())].map(
      async (authenticate) => (await depotServer({}, { authenticate }, service).send("/echo", {})).status,
    );
    expect(await Promise.all(statuses)).toEqual([401, 401, 401, 500]);
  });

  test("that is optional lets a stranger in", async () => {
    const service = serviceWith("@httpBearerAuth");
    const sum = jest.fn();
    const server = depotServer({ sum }, { authenticate() {} }, service);
    await createClient(service, { endpoint: "http://localhost", requestHandler: server }).sum({});
    expect(sum.mock.calls[0][1].identity).toBeUndefined();
    expect((await server.send("/echo", {})).headers.get("www-authenticate")).toBe('Bearer realm="Depot"');
  });
});

describe("CORS", () => {
  const traits = `@httpBasicAuth @swage.api#httpConstantRequestHeaders({ "X-Version": { value: "1" } })
    @cors(origins: { a: "https://a.example", b: "https://b.example" }, maxAge: 5, additionalExposedHeaders: ["X-More"])`;
  const server = depotServer({}, { authenticate: ({ headers }) => headers["x-tag"] }, serviceWith(traits));
  const origin = "https://b.example";

  test("a preflight needs no credentials, and allows the modelled headers", async () => {
    const asking = {
      origin,
      "access-control-request-method": "POST",
      "access-control-request-headers": "X-Meta-A, x-other",
    };
    const { status, headers } = await server.send("/echo", undefined, { method: "OPTIONS", headers: asking });
    expect([status, headers.get("access-control-max-age"), headers.get("access-control-allow-methods")]).toEqual([
      204,
      "5",
      "POST, PUT",
    ]);
    const allowed = headers.get("access-control-allow-headers")?.split(", ");
    expect(allowed).toEqual(
      expect.arrayContaining(["authorization", "content-type", "x-version", "x-tag", "x-meta-a", "content-md5"]),
    );
    expect(allowed).not.toContain("x-other");
  });

  test.each([
    [200, "/echo", { "x-tag": "t", "x-meta-a": "1" }, ["x-meta-a"]],
    [401, "/echo", {}, []],
    [404, "/nowhere", {}, []],
  ])("a %i can be read across origins", async (status, path, sent, more) => {
    const response = await server.send(path, {}, { headers: { origin, ...sent } });
    const headers = Object.fromEntries(response.headers);
    expect(response.status).toBe(status);
    expect(headers).toMatchObject({
      "access-control-allow-origin": origin,
      "access-control-allow-credentials": "true",
      vary: "Origin",
    });
    expect(headers["access-control-expose-headers"].split(", ")).toEqual(
      expect.arrayContaining(["x-amzn-errortype", "x-tag", "x-where", "x-more", ...more]),
    );
  });

  test("another origin is granted nothing", async () => {
    const { headers } = await server.send("/echo", {}, { headers: { origin: "https://c.example" } });
    expect(headers.has("access-control-allow-origin")).toBe(false);
  });
});
