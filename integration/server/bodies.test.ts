import { createHash } from "node:crypto";
import { gzipSync } from "node:zlib";
import { createClient, s } from "swage";
import { restJson1 } from "swage/protocols";
import { createServer } from "swage/server";
import { bytes } from "../../test-support/in-memory";
import { depot, depotServer } from "./depot";

const digest = (algorithm: string, body) => createHash(algorithm).update(body).digest("base64");
const streamOf = (chunks: Uint8Array[], ends = true) =>
  new ReadableStream({
    start(controller) {
      for (const chunk of chunks) controller.enqueue(chunk);
      if (ends) controller.close();
    },
  });
const store = async ({ body }) => ({ body: await body.transformToByteArray() });
const server = depotServer({ store }, { limits: { bodyBytes: 2000, streamBytes: 3000, depth: 5, requestMillis: 300 } });
const gzip = { "content-encoding": "gzip" };
const padded = (length: number) => `{"text":"a"}`.padEnd(length);

test.each([
  [200, "a body at the limit", "/echo", padded(2000), {}],
  [413, "a body past it", "/echo", padded(2001), {}],
  [413, "a length past it, before the body", "/echo", streamOf([], false), { "content-length": "2001" }],
  [400, "deep nesting", "/echo", `${'{"inner":'.repeat(6)}{}${"}".repeat(6)}`, {}],
  [400, "deep nesting in an unknown member", "/echo", `{"other":${"[".repeat(6)}${"]".repeat(6)}}`, {}],
  [408, "a body that stalls", "/echo", streamOf([bytes("{")], false), {}],
  [200, "gzip", "/echo", gzipSync(padded(2000)), gzip],
  [413, "gzip that inflates past the limit", "/echo", gzipSync(padded(1_000_000)), gzip],
  [400, "gzip that is cut off", "/echo", gzipSync(padded(2000)).subarray(0, 20), gzip],
  [400, "text that is called gzip", "/echo", "{}", gzip],
  [415, "gzip that the model does not allow", "/sum", gzipSync("{}"), gzip],
  [200, "a required checksum", "/sum", "{}", { "content-md5": digest("md5", "{}") }],
  [400, "a wrong one", "/sum", "{}", { "content-md5": digest("md5", "[]") }],
  [400, "none", "/sum", "{}", {}],
  [200, "a stream that is larger than a body may be", "/files", padded(3000), {}],
  [413, "a stream that inflates past its own limit", "/files", gzipSync(padded(3001)), gzip],
  [408, "a stream that stalls", "/files", streamOf([bytes("a")], false), {}],
  [400, "a stream with a wrong checksum", "/files", "a", { "x-amz-checksum-sha256": digest("sha256", "b") }],
  [
    400,
    "a compressed stream with a wrong checksum",
    "/files",
    gzipSync("a"),
    { ...gzip, "x-amz-checksum-sha256": digest("sha256", "b") },
  ],
  [400, "an algorithm with no checksum", "/files", "a", { "x-algorithm": "CRC32" }],
])("%i answers %s", async (status, _, path, body, headers) => {
  const response = await server.send(path, body, { method: path === "/files" ? "PUT" : "POST", headers });
  expect([response.status, server.errors]).toEqual([status, []]);
});

test.each([
  [400, false, "abcd", { "content-length": "4" }],
  [400, true, "abcd", {}],
  [400, true, "a", {}],
  [200, true, "abc", {}],
])(
  "a stream with a length of 2 or 3 gets %i, having reached its handler: %s",
  async (status, reached, body, headers) => {
    const blob = s.blob("t#Blob", { streaming: true, length: { min: 2, max: 3 } });
    const input = s.structure("t#In", { blob: s.required(blob, { httpPayload: true }) });
    const Put = s.operation("t#Put", { input, traits: { http: { method: "PUT", uri: "/" } } });
    const put = jest.fn(async ({ blob }) => void (await blob.transformToString()));
    const { fetch } = createServer(s.service("t#S", { protocol: restJson1, operations: { Put } }), { put });
    const response = await fetch(new Request("http://localhost", { method: "PUT", body, headers }));
    expect([response.status, put.mock.calls.length > 0]).toEqual([status, reached]);
  },
);

describe("aws-chunked", () => {
  const headers = {
    "content-encoding": "aws-chunked",
    "x-amz-trailer": "x-amz-checksum-sha256",
    "x-amz-decoded-content-length": "5",
  };
  const framed = `3;chunk-signature=00\r\nab\n\r\n2\r\nde\r\n0\r\nx-amz-checksum-sha256:${digest("sha256", "ab\nde")}\r\n\r\n`;
  const put = (body: string) => server.send("/files", streamOf([...body].map(bytes)), { method: "PUT", headers });

  test("is taken off, a byte at a time", async () => expect(await (await put(framed)).text()).toBe("ab\nde"));

  test.each([
    framed.replace("de", "dx"),
    framed.replace("2\r", "1\r"),
    framed.replace("2\r", "x\r"),
    framed.slice(0, 30),
    "0\r\n\r\n",
  ])("is refused in %j", async (body) => expect((await put(body)).status).toBe(400));

  test("comes off a client's compressed stream", async () => {
    const client = createClient(depot, { endpoint: "http://localhost", requestHandler: server });
    const { body } = await client.store({ algorithm: "CRC32", body: streamOf([bytes("ab"), bytes("c")]) });
    expect(await body.transformToString()).toBe("abc");
  });
});

describe("a response", () => {
  const header = (httpHeader: string) => s.member(s.string(), { httpHeader });
  const output = s.structure("t#Out", { status: s.member(s.integer(), { httpResponseCode: true }), text: s.string() });
  const httpChecksum = { requestValidationModeMember: "mode", responseAlgorithms: ["SHA256"] };
  const operation = (method: string) =>
    s.operation(`t#${method}`, {
      input: s.structure("t#In", { mode: header("mode"), status: header("status") }),
      output,
      traits: { http: { method, uri: "/" }, httpChecksum },
    });
  const service = s.service("t#S", {
    protocol: restJson1,
    operations: { Get: operation("GET"), Head: operation("HEAD") },
  });
  const handler = ({ status }) => ({ status: Number(status), text: "é" });
  const { fetch } = createServer(service, { get: handler, head: handler } as never, { onError() {} });
  const send = (method: string, headers) => fetch(new Request("http://localhost", { method, headers }));

  test.each([
    ["GET", 201, 201, '{"text":"é"}'],
    ["GET", 204, 204, ""],
    ["GET", 304, 304, ""],
    ["GET", 99, 500, "{}"],
    ["HEAD", 200, 200, ""],
  ])("to %s with the status member %i", async (method, given, status, body) => {
    const response = await send(method, { status: `${given}` });
    expect([response.status, await response.text()]).toEqual([status, body]);
  });

  test("has a checksum where the input asks for one", async () => {
    const checksums = [{ mode: "ENABLED" }, {}].map(async (headers) =>
      (await send("GET", headers)).headers.get("x-amz-checksum-sha256"),
    );
    expect(await Promise.all(checksums)).toEqual([digest("sha256", '{"text":"é"}'), null]);
  });
});
