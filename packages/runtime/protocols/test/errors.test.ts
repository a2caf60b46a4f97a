import { ServiceError } from "@swage/bindings";
import { awsJson1_0, awsQuery, restXml, rpcv2Cbor, simpleRestJson } from "@swage/protocols";
import { s } from "@swage/schema";
import { bytes, text } from "../../../../test-support/in-memory";
import { ALL, call } from "./support";

const error = (name, members, httpError = 400) => s.structure(`t#${name}`, members, { error: "client", httpError });
const required = s.required(s.string());

describe.each(ALL)("in $name", (protocol) => {
  test.each([
    "<html><body>Bad gateway</body></html>",
    "upstream connect error",
    '{"__type":"Cut',
    "<ErrorResponse><Error><Code>Cut",
  ])("the body %s gives a ServiceError that shows it", async (body) => {
    const errors = [error("Any", { message: s.string() }, 502)];
    const outcome = await call({
      protocol,
      errors,
      reply: { status: 502, headers: { "x-amzn-requestid": "r1" }, body },
    });
    expect(outcome.error).toBeInstanceOf(ServiceError);
    expect(outcome.error).toMatchObject({
      name: "BadGateway",
      $fault: "server",
      $metadata: { httpStatusCode: 502, requestId: "r1" },
    });
    expect(outcome.error.message).toContain(body);
  });

  test("no body and no code gives the status's name", async () => {
    const names = [];
    for (const status of [304, 403, 599]) names.push((await call({ protocol, reply: { status } })).error.name);
    expect(names).toEqual(["NotModified", "Forbidden", "Http599"]);
  });
});

test("a connection that drops in an error's body keeps the status", async () => {
  async function* body() {
    yield bytes('{"mess');
    throw Object.assign(new Error("reset"), { code: "ECONNRESET" });
  }
  expect((await call({ reply: { status: 403, body: body() } })).error).toMatchObject({
    name: "Forbidden",
    message: 'HTTP 403: {"mess',
  });
});

test.each(["Bad", "other#Bad", "Bad:http://x.test/a#b", "t#Bad:http://x.test/", "Bad, Bad"])(
  "the code %s matches",
  async (code) => {
    const errors = [error("Bad", { at: s.member(s.integer(), { httpHeader: "X-At" }) })];
    const outcome = await call({ errors, reply: { status: 400, headers: { "x-amzn-errortype": code, "x-at": "3" } } });
    expect(outcome.error).toMatchObject({ name: "Bad", data: { at: 3 } });
  },
);

test("an unmodelled XML error keeps its fields", async () => {
  const body =
    "<ErrorResponse><Error><Type>Receiver</Type><Code>Odd</Code><Message> m </Message><Id>007</Id></Error><RequestId>r1</RequestId></ErrorResponse>";
  expect((await call({ protocol: awsQuery, reply: { status: 400, body } })).error).toMatchObject({
    name: "Odd",
    message: " m ",
    data: { Id: "007" },
    $fault: "server",
    $metadata: { requestId: "r1" },
  });
});

test("a response in another protocol is judged by its status alone", async () => {
  const headers = { "smithy-protocol": "rpc-v2-json" };
  expect((await call({ protocol: rpcv2Cbor, reply: { headers } })).error.message).toContain(
    "Smithy-Protocol header is not rpc-v2-cbor",
  );
  const body = Uint8Array.of(0xa1, 0x66, ...bytes("__type"), 0x61, 0x58);
  expect((await call({ protocol: rpcv2Cbor, reply: { status: 400, headers, body } })).error.name).toBe("BadRequest");
});

describe("with no code", () => {
  const errors = [
    error("Field", { field: required, message: s.string() }),
    error("Fields", { field: required, others: s.list("t#Others", s.string()) }),
    error("Quota", { limit: s.required(s.integer()), unit: s.required(s.string(), { default: "calls" }) }),
    error("Wait", { after: s.required(s.integer(), { httpHeader: "Retry-After" }) }),
    error("Elsewhere", { field: required }, 409),
  ];
  const service = { errors: [error("Shared", { reason: required })] };
  const thrown = async (body, more = {}) =>
    (await call({ errors, service, reply: { status: 400, body, headers: more.headers }, ...more })).error;

  test.each([
    ['{"field":"f","message":"m"}', "Field", { field: "f", message: "m" }],
    ['{"field":"f","others":[],"extra":1}', "Fields", { field: "f", others: [] }],
    ['{"field":"f","others":"wrong type"}', "Field", { field: "f" }],
    ['{"limit":5}', "Quota", { limit: 5, unit: "calls" }],
    ['{"reason":"r","code":42}', "Shared", { reason: "r" }],
  ])("%s is a %s", async (body, name, data) => {
    for (const protocol of [undefined, simpleRestJson, awsJson1_0]) {
      const found = await thrown(body, { protocol });
      expect([found.name, found.data]).toEqual([name, data]);
    }
  });

  test("a bound header counts, even with no body", async () => {
    expect(await thrown("", { headers: { "retry-after": "3" } })).toMatchObject({ name: "Wait", data: { after: 3 } });
  });

  test("XML is matched too", async () => {
    expect(await thrown("<Problem><limit>5</limit></Problem>", { protocol: restXml })).toMatchObject({
      name: "Quota",
      data: { limit: 5 },
    });
  });

  test.each([
    ['{"field":"f"}', "Field and Fields fit it equally"],
    ['{"limit":1,"reason":"r"}', "Quota and Shared fit it equally"],
    ['{"limit":"5"}', "none fits it"],
  ])("%s is never guessed", async (body, verdict) => {
    const found = await thrown(body);
    expect(found.message).toBe(
      `HTTP 400 (its candidates are Field, Fields, Quota, Wait, Shared, but ${verdict}): ${body}`,
    );
    expect([found.name, found.data, text(found.$response.body)]).toEqual(["BadRequest", JSON.parse(body), body]);
  });

  test("a code wins, known or not", async () => {
    expect((await thrown('{"limit":5}', { headers: { "x-amzn-errortype": "Elsewhere" } })).name).toBe("Elsewhere");
    expect((await thrown('{"limit":5,"code":"New"}')).name).toBe("New");
  });

  test("a modelled member called code is data, unless it names an error", async () => {
    const coded = { errors: [error("Problem", { code: required }), error("Named", {}, 409)] };
    expect([(await thrown('{"code":"E42"}', coded)).name, (await thrown('{"code":"Named"}', coded)).name]).toEqual([
      "Problem",
      "Named",
    ]);
  });

  test("an error named after a status is taken only from that status's empty body", async () => {
    const NotFound = s.structure("t#NotFound", {}, { error: "client" });
    const is = async (status) =>
      ServiceError.is((await call({ errors: [NotFound], reply: { status } })).error, NotFound);
    expect([await is(404), await is(400)]).toEqual([true, false]);
  });
});

test.each(ALL)("in $name a page of unclosed tags is an error like any other", async (protocol) => {
  const body = `<html>${"at frame<br>".repeat(1200)}`;
  expect((await call({ protocol, reply: { status: 503, body } })).error.name).toBe("ServiceUnavailable");
});

test.each(ALL)("in $name a login page under status 200 is no output", async (protocol) => {
  const { error } = await call({ protocol, output: { a: s.string() }, reply: { body: "<html><p>Log in</p></html>" } });
  expect(error).toMatchObject({ name: "SerdeError", $metadata: { httpStatusCode: 200 } });
});

describe("an echo of a sensitive value is masked", () => {
  const secret = (target) => s.member(target, { sensitive: true });
  const long = "0123456789".repeat(40);

  test.each([
    [s.string(), "a b/c", "GET /?q=a%20b%2Fc failed", "GET /?q=<redacted> failed"],
    [s.string(), "one\ntwo", "bad one\ntwo", "bad <redacted>"],
    [s.string(), long, `bad ${long}`, "bad <redacted>…"],
    [s.long(), 123456, "bad 123456", "bad <redacted>"],
    [s.blob(), bytes("secret"), "bad c2VjcmV0", "bad <redacted>"],
    [s.document(), { a: ["pass", "password"] }, "bad password", "bad <redacted>"],
    [s.map("t#Map", { value: s.boolean() }), { hunter2: true }, "bad hunter2", "bad <redacted>"],
  ])("case %#", async (target, a, body, shown) => {
    const { error } = await call({ input: { a: secret(target) }, value: { a }, reply: { status: 400, body } });
    expect(error.message).toBe(`HTTP 400: ${shown}`);
  });

  test("also where it is the error's own member", async () => {
    const errors = [error("Taken", { message: s.string(), email: secret(s.string()) })];
    const body = '{"message":"a@b.test is taken","email":"a@b.test"}';
    expect((await call({ errors, reply: { status: 400, body } })).error.message).toBe("<redacted> is taken");
  });
});

test("a message in the other case still fills its member", async () => {
  const reply = { status: 400, body: '{"__type":"Bad","message":"m"}' };
  expect((await call({ errors: [error("Bad", { Message: required })], reply })).error.data).toEqual({ Message: "m" });
});
