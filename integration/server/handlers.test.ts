import { createClient, ServiceError, s } from "swage";
import { awsJson1_0, awsQuery, restJson1, restXml, rpcv2Cbor } from "swage/protocols";
import { createServer, RequestError } from "swage/server";
import { failureOf } from "../../test-support/in-memory";
import * as released from "../compatibility/first-release/generated/weather";
import { depot, depotServer, depotService } from "./depot";

const clientOf = (server, options = {}, service = depot) =>
  createClient(service, { endpoint: "http://localhost", requestHandler: server, maxAttempts: 1, ...options });
const [Lost] = depot.operations.Echo.errors;

describe("start-up", () => {
  test.each([
    [{ echo: undefined, chat: 1 }, {}, "Depot has no handler for chat, echo"],
    [{}, { authenticat() {} }, 'Unknown server option "authenticat"'],
    [{}, { limits: { bodyBytes: 0 } }, "limits.bodyBytes must be a positive number"],
    [{}, { basePath: "v1" }, "must be a path"],
  ])("refuses %j with %j", (handlers, options, message) =>
    expect(() => depotServer(handlers, options)).toThrow(message),
  );

  test("names a pattern that cannot be made linear, and bounds its input", async () => {
    const input = s.structure("t#In", { name: s.member(s.string(), { pattern: "^(?!.*--).+$" }) });
    const service = s.service("t#S", { protocol: awsJson1_0, operations: { Go: s.operation("t#Go", { input }) } });
    const onWarning = jest.fn();
    const client = createClient(service, {
      endpoint: "http://localhost",
      requestHandler: createServer(service, { go() {} }, { onWarning, limits: { patternChars: 4 } }),
    });
    expect(onWarning.mock.calls).toEqual([
      [expect.stringContaining("^(?!.*--).+$ of t#In$name cannot be checked in linear time")],
    ]);
    await client.go({ name: "a-b" });
    await expect(client.go({ name: "a--b" })).rejects.toThrow("regular expression pattern");
    await expect(client.go({ name: "abcde" })).rejects.toThrow("length less than or equal to 4");
  });
});

test("code that the first release generated is served, by the methods of a class", async () => {
  class Weather {
    name = "Oslo";
    getCity({ cityId }) {
      if (cityId !== "oslo") throw new released.NoSuchCity({ message: "Not here", data: { cityId } });
      return { name: this.name, reading: { celsius: 1, takenAt: new Date(0) }, unmodelled: 1 };
    }
    listCities() {}
    watchCity() {}
  }
  const server = createServer(released.service, new Weather() as never, { basePath: "/v1" });
  const client = createClient(released.service, { endpoint: "http://localhost/v1", requestHandler: server });
  expect((await client.getCity({ cityId: "oslo" })).name).toBe("Oslo");
  expect(await failureOf(client.getCity({ cityId: "x" }))).toMatchObject({
    name: "NoSuchCity",
    data: { message: "Not here", cityId: "x" },
  });
  const get = (path, headers = {}) => server.fetch(new Request(`http://localhost${path}`, { headers }));
  expect(await (await get("/v1/cities/oslo")).json()).toEqual({ name: "Oslo", reading: { celsius: 1, takenAt: 0 } });
  const statuses = [get("/cities/oslo"), get("/v1cities/oslo"), get("/v1/cities/oslo", { "x-api-version": "1999" })];
  expect((await Promise.all(statuses)).map(({ status }) => status)).toEqual([404, 404, 400]);
});

test("wrap sees each call, and may change or refuse it", async () => {
  const wrap = async ({ operation, input }, next) => {
    if (input.text === "no")
      throw new RequestError({ status: 403, code: "AccessDenied", headers: { "Retry-After": "1" } });
    return { ...(await next({ ...input, count: 2 })), text: operation };
  };
  const server = depotServer({}, { wrap, requestId: ({ headers }) => headers["x-id"] });
  expect(await clientOf(server).echo({})).toMatchObject({ text: "Echo", count: 2, tag: "plain" });
  const { status, headers } = await server.send("/echo", { text: "no" }, { headers: { "x-id": "r1" } });
  expect([status, ...["x-amzn-errortype", "retry-after", "x-amzn-requestid"].map((name) => headers.get(name))]).toEqual(
    [403, "AccessDenied", "1", "r1"],
  );
});

const losing = depotServer({ echo: () => Promise.reject(new ServiceError({ schema: Lost, data: { where: "sea" } })) });

test.each([
  ["an exception", () => Promise.reject(new Error("boom")), "boom"],
  ["an error that the operation lacks", () => Promise.reject(new ServiceError({ name: "Other" })), "Other"],
  ["a modelled error from a client", () => clientOf(losing).echo({}), "Lost"],
  [
    "an error with a wrong member",
    () => Promise.reject(new ServiceError({ schema: Lost, data: { where: "a\nb" } })),
    "line break",
  ],
  ["an output of the wrong type", () => ({ count: "1" }), "Parcel.count: expected an integer"],
  ["an output that breaks a constraint", () => ({ text: "too long" }), "'/text'"],
  ["an output that is no object", () => 1, "expected an object"],
])("%s is a bare 500, and is reported", async (_, echo, cause) => {
  const server = depotServer({ echo });
  const response = await server.send("/echo", {});
  expect([response.status, await response.text()]).toEqual([500, "{}"]);
  expect(server.errors.map(String)).toEqual([expect.stringContaining(cause)]);
});

test("checkOutputConstraints: false lets a long text out", async () => {
  const server = depotServer({ echo: () => ({ text: "too long" }) }, { checkOutputConstraints: false });
  expect(await (await server.send("/echo", {})).json()).toEqual({ text: "too long" });
});

describe("a service with several protocols", () => {
  const service = depotService(
    '@aws.protocols#restJson1 @aws.protocols#restXml @aws.protocols#awsJson1_0 @aws.protocols#awsQuery @smithy.protocols#rpcv2Cbor @xmlNamespace(uri: "urn:t")',
  );
  const server = depotServer({}, {}, service);

  test.each([
    ["application/json;q=0.2, application/xml;q=0.8", "application/xml"],
    ["application/json;q=0.8, application/xml;q=0.2", "application/json"],
  ])("with no body, the Accept %s chooses %s", async (accept, type) => {
    const reply = await server.fetch(new Request("http://depot.test/echo", { method: "POST", headers: { accept } }));
    expect(reply.headers.get("content-type")).toBe(type);
  });

  describe.each([restJson1, restXml, awsJson1_0, awsQuery, rpcv2Cbor])("in $name", (protocol) => {
    const client = clientOf(server, { protocol }, service);

    test("answers, with defaults filled in", async () => {
      expect(await client.echo({ text: "é<&", count: 2n ** 60n })).toMatchObject({
        text: "é<&",
        count: 2n ** 60n,
        tag: "plain",
      });
    });

    test("names the rule that an input breaks, and nothing sensitive or internal", async () => {
      const input = { inner: { words: [`${"a".repeat(200)}!`] }, kind: "BAG", secrets: { hush: "hush" }, level: 2 };
      const { name, message, $metadata } = await failureOf(client.echo(input));
      expect([name, $metadata.httpStatusCode]).toEqual(["ValidationException", 400]);
      expect(message).toMatch(/^4 validation errors.*'\/inner\/words\/0'.*\[BOX\].*'\/secrets\/<redacted>'/);
      expect(message).not.toMatch(/hush|level|CRATE|length 4/);
    });

    test("lists at most 20 violations", async () => {
      const { message } = await failureOf(client.echo({ inner: { words: Array(500).fill("b") } }));
      expect(message.match(/Value at/g)).toHaveLength(20);
    });
  });
});

test.each([
  [404, "/nowhere", {}],
  [405, "/files", {}],
  [400, "/ech%zz", {}],
  [415, "/echo", { headers: { "content-type": "text/plain" } }],
  [415, "/echo", { headers: { "content-encoding": "br" } }],
  [406, "/echo", { headers: { accept: "*/*, application/json;q=0" } }],
  [
    200,
    "/echo",
    { headers: { accept: "text/html, APPLICATION/*;q=0.1", "content-type": "Application/JSON; charset=utf-8" } },
  ],
])("%i is the answer to %s with %j", async (status, path, init) => {
  expect((await depotServer().send(path, {}, init)).status).toBe(status);
});
