import { Readable } from "node:stream";
import { SerdeError } from "@swage/codec";
import { s } from "@swage/schema";
import { targetOf } from "@swage/transport";
import { bytes } from "../../../../test-support/in-memory";
import { ALL, call } from "./support";

const label = s.required(s.string(), { httpLabel: true });
const header = (target, name = "X-A") => s.member(target, { httpHeader: name });
const Strings = s.list("t#Strings", s.string());
const Texts = s.map("t#Texts", { value: s.string() });
const payload = (target) => ({ body: s.member(target, { httpPayload: true }) });

test("labels are escaped strictly, and a greedy one keeps its slashes and dots", async () => {
  const { request } = await call({
    uri: "/{a}/x/{b+}",
    input: { a: label, b: label },
    value: { a: "{b+}/ !'()*$&?#", b: "a/../b//é" },
  });
  expect(request.path).toBe("/%7Bb%2B%7D%2F%20%21%27%28%29%2A%24%26%3F%23/x/a/../b//%C3%A9");
});

test("a query map replaces neither a literal nor a member, and takes any key", async () => {
  const input = { q: s.member(s.string(), { httpQuery: "q" }), rest: s.member(Texts, { httpQueryParams: true }) };
  const rest = JSON.parse('{"q":"no","flag":"no","__proto__":"a&b=c","constructor":""}');
  const { request } = await call({ uri: "/?flag", input, value: { q: "yes", rest } });
  expect(targetOf(request)).toBe("/?flag&q=yes&__proto__=a%26b%3Dc&constructor=");
});

const hostLabel = {
  input: { a: s.required(s.string(), { hostLabel: true }) },
  traits: { endpoint: { hostPrefix: "{a}.data." } },
};
const prefixed = (prefix) => ({ input: { a: s.member(Texts, { httpPrefixHeaders: prefix }) } });

test.each([
  [{ uri: "/{a}", input: { a: label } }, undefined, "a label is missing"],
  [{ uri: "/{a}", input: { a: label } }, "", "a label cannot be empty"],
  [{ uri: "/{a}", input: { a: label } }, "\ud800", "surrogate"],
  [{ input: { a: header(s.string()) } }, "x\r\nHost: y", "line break"],
  [{ input: { a: header(Strings) } }, ["x\n"], "line break"],
  [prefixed("x-"), { "a: b": "c" }, "header's name"],
  [prefixed("x-"), { k: "1", K: "2" }, "differs only in case"],
  [prefixed(""), { Host: "elsewhere" }, "belongs to the transport"],
  [hostLabel, "other.test/", "DNS label"],
  [hostLabel, "a.b", "DNS label"],
  [{ ...hostLabel, options: { endpoint: "http://127.0.0.1" } }, "-a", "DNS label"],
  [{ input: { a: s.blob("t#Sized", { streaming: true }) } }, 5, "expected bytes"],
])("bad text is refused before sending (%#)", async (setup, a, message) => {
  const { request, error } = await call({ ...setup, value: { a } });
  expect(error).toBeInstanceOf(SerdeError);
  expect([request, error.path[0]]).toEqual([undefined, "a"]);
  expect(error.message).toContain(message);
});

test.each(ALL)("$name keeps the endpoint's port and base path, and puts no prefix on an address", async (protocol) => {
  const send = async (endpoint) =>
    (await call({ ...hostLabel, protocol, value: { a: "eu" }, options: { endpoint } })).request;
  expect(await send("http://t.test:81/base/")).toMatchObject({
    hostname: "eu.data.t.test",
    port: 81,
    path: expect.stringMatching(/^\/base\/(?!\/)/),
  });
  expect([(await send("http://127.0.0.1")).hostname, (await send("http://[::1]:81")).hostname]).toEqual([
    "127.0.0.1",
    "[::1]",
  ]);
});

test("a list in a header comes back as it was sent", async () => {
  const members = {
    a: header(Strings),
    b: header(s.list("t#Times", s.timestamp()), "X-B"),
    c: header(s.string(), "X-C"),
  };
  const value = { a: ["a,b", 'q"\\', " x ", "", "plain"], b: [new Date(0), new Date(1000)], c: "not, a list" };
  const { result, request } = await call({
    input: members,
    output: members,
    value,
    reply: ({ headers }) => ({ headers }),
  });
  expect(request.headers["x-a"]).toBe('"a,b", "q\\"\\\\", " x ", "", plain');
  expect(result).toMatchObject(value);
});

test("a header that cannot be read names its member", async () => {
  const { error } = await call({ output: { n: header(s.integer()) }, reply: { headers: { "x-a": "1, 2" } } });
  expect(error).toMatchObject({ name: "SerdeError", path: ["n"], $metadata: { httpStatusCode: 200 } });
});

test("a string payload is not parsed, and follows its charset", async () => {
  const read = async (reply) => (await call({ output: payload(s.string()), reply })).result.body;
  expect(await read({ headers: { "content-type": "application/json" }, body: '\ufeff "a" ' })).toBe('\ufeff "a" ');
  expect(await read({ headers: { "content-type": "text/plain; charset=ISO-8859-1" }, body: Uint8Array.of(0xe9) })).toBe(
    "é",
  );
});

test("a streaming payload is passed on unread, both ways", async () => {
  const members = payload(s.blob("t#Stream", { streaming: true }));
  const [upload, body] = [Readable.from(["up"]), Readable.from([bytes("data")])];
  const { request, result } = await call({
    input: members,
    output: members,
    value: { body: upload },
    reply: { body },
    options: { limits: { bodyBytes: 1 } },
  });
  expect([Symbol.asyncIterator in request.body, upload.readableDidRead, body.readableDidRead]).toEqual([
    true,
    false,
    false,
  ]);
  expect(await result.body.transformToString()).toBe("data");
});

test("requiresLength refuses a stream of unknown length", async () => {
  const input = payload(s.blob("t#Stream", { streaming: true, requiresLength: true }));
  expect((await call({ input, value: { body: Readable.from([]) } })).error.message).toContain(
    "needs the length of its body",
  );
});

test.each([200, 500])("a body past the limit is refused under status %i", async (status) => {
  const { error } = await call({
    reply: { status, body: Readable.from([bytes("{    }")]) },
    options: { limits: { bodyBytes: 5 } },
  });
  expect(error).toMatchObject({ name: "SerdeError", limit: "bodyBytes", $metadata: { httpStatusCode: status } });
});

describe("constant headers", () => {
  const constant = (headers) => ({
    httpConstantRequestHeaders: Object.fromEntries(Object.entries(headers).map(([name, value]) => [name, { value }])),
  });

  test.each(ALL)("merge before signing in $name", async (protocol) => {
    const signer = { sign: async (request) => ({ ...request, headers: { signed: JSON.stringify(request.headers) } }) };
    const service = { traits: constant({ "X-A": "service", "X-B": "service" }) };
    const { request } = await call({
      protocol,
      service,
      traits: constant({ "x-a": "operation" }),
      options: { signer },
    });
    expect(JSON.parse(request.headers.signed)).toMatchObject({ "x-a": "operation", "x-b": "service" });
  });

  test.each([
    [{ Host: "h" }, "is restricted"],
    [{ "X-B": "a\nb" }, "invalid value"],
    [{ "x-a": "v" }, "conflicts with the httpHeader member a"],
  ])("written by hand are checked: %j", async (headers, message) => {
    const { error, request } = await call({ input: { a: header(s.string()) }, traits: constant(headers) });
    expect([error.message, request]).toEqual([expect.stringContaining(message), undefined]);
  });
});

test.each(["", "\r\n", "null"])("the body %j is an output with no members", async (body) => {
  expect((await call({ output: { a: s.required(s.integer()) }, reply: { body } })).result.a).toBe(0);
});

test("a stated length past the limit is refused before the body comes", async () => {
  const reply = { headers: { "content-length": "6" }, body: new Readable({ read() {} }) };
  expect((await call({ reply, options: { limits: { bodyBytes: 5 } } })).error.limit).toBe("bodyBytes");
  expect(reply.body.destroyed).toBe(true);
});
