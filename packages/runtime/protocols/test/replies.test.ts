// Replies that bend the rules and must be read, and replies that look like an answer and are none.
import { awsJson1_1, awsQuery, ec2Query, restJson1, restXml, rpcv2Cbor, rpcv2Json } from "@swage/protocols";
import { s } from "@swage/schema";
import { failureOf } from "../../../../test-support/in-memory";
import { call } from "./support";

const listing = { name: s.string(), keys: s.member(s.list("t#Keys", s.string()), { xmlFlattened: true }) };
const list = (protocol, body, status = 200) =>
  call({ protocol, output: listing, traits: { paginated: {} }, reply: { status, body } });
const wrap = (protocol, name, xml) =>
  `<${name}Response>${protocol === awsQuery ? `<${name}Result>${xml}</${name}Result>` : xml}</${name}Response>`;

describe.each([restXml, awsQuery, ec2Query])("a listing in $name", (protocol) => {
  test.each([
    ["", "expected a listing, got an empty body"],
    ["\r\n", /empty body|no root element/],
    [wrap(protocol, "Other", "<name>b</name>"), "root is <OtherResponse>, which is not the answer to Op"],
    ["<Error><Code>Late</Code></Error>", "root is <Error>"],
  ])("is not %j", async (body, message) => {
    const { error } = await list(protocol, body);
    expect(error.message).toMatch(message);
    expect([error.name, error.$metadata.httpStatusCode]).toEqual(["SerdeError", 200]);
  });

  test("may have no items, or keys with unusual references", async () => {
    expect((await list(protocol, wrap(protocol, "Op", "<name>b</name>"))).result.name).toBe("b");
    expect((await list(protocol, "", 204)).result.$metadata.httpStatusCode).toBe(204);
    const { result } = await list(protocol, wrap(protocol, "Op", "<keys>&#0;</keys><keys>&#xD83D;&#xDE00;</keys>"));
    expect(result.keys).toEqual(["\0", "😀"]);
    expect((await list(protocol, "<Error><Code>Gone</Code><Key>&#0;</Key></Error>", 404)).error.name).toBe("Gone");
  });
});

test("a root of another name is taken where it has the items, and a payload's is checked too", async () => {
  expect((await list(restXml, "<OtherResult><keys>a</keys></OtherResult>")).result.keys).toEqual(["a"]);
  const rules = s.member(s.structure("t#Rules", { id: s.string() }), { httpPayload: true });
  const read = (body) => call({ protocol: restXml, output: { rules }, reply: { body } });
  expect((await read("<Rules/>")).result.rules).toEqual({});
  expect((await read("<ListBucketResult/>")).error.message).toMatch("root is <ListBucketResult>");
});

describe.each([restJson1, restXml])("headers in $name", (protocol) => {
  const output = {
    Expires: s.member(s.timestamp(), { httpHeader: "Expires" }),
    at: s.member(s.timestamp(), { httpHeader: "x-at" }),
    flags: s.member(s.list("t#Flags", s.boolean()), { httpHeader: "x-flags" }),
  };
  const read = (headers) => call({ protocol, output, reply: { headers } });

  test.each([
    [{ expires: "never" }, { ExpiresString: "never" }],
    [{ expires: "-1" }, { ExpiresString: "-1" }],
    [{ expires: "Tue, 31 Feb 2030 00:00:00 GMT" }, { ExpiresString: "Tue, 31 Feb 2030 00:00:00 GMT" }],
    [{ expires: "Thu, 01 Jan 1970 00:00:01 GMT" }, { Expires: new Date(1000) }],
    [{ "x-flags": "False, TRUE" }, { flags: [false, true] }],
  ])("%j is read", async (headers, expected) => {
    expect((await read(headers)).result).toEqual({ ...expected, $metadata: expect.anything() });
  });

  test("free text in any other is refused", async () => {
    expect((await read({ "x-at": "never" })).error.message).toMatch("Output.at: expected a timestamp");
  });
});

const streamOf = (member) => ({
  events: s.member(s.union("t#Events", { tick: s.structure("t#Tick", { member }) }, { streaming: true }), {
    httpPayload: true,
  }),
});
const output = streamOf(s.string());

describe.each([rpcv2Cbor, rpcv2Json])("$name", (protocol) => {
  test.each([201, 202, 204])("does not take %i for success", async (status) => {
    for (const members of [{}, output]) {
      const { error } = await call({ protocol, output: members, reply: { status } });
      expect([error.name, error.$metadata.httpStatusCode]).toEqual([`Http${status}`, status]);
    }
  });

  test("refuses an event stream under another protocol", async () => {
    const headers = { "smithy-protocol": "rpc-v3", "content-type": "application/vnd.amazon.eventstream" };
    expect((await call({ protocol, output, reply: { headers } })).error.message).toMatch(/is not rpc-v2-.*rpc-v3/);
  });
});

describe.each([restJson1, restXml, awsJson1_1, rpcv2Cbor])("a streaming call in $name", (protocol) => {
  async function failureFor(reply, members = output) {
    const { result } = await call({ protocol, output: members, reply });
    return failureOf(result.events[Symbol.asyncIterator]().next());
  }
  const typed = (type, body) => ({ headers: { "content-type": type }, body });

  test.each([
    [typed("text/html", "<html>\n<h1>Please sign in</h1>"), "HTTP 200 with text/html: <html> <h1>Please sign in</h1>"],
    [{ body: "{}" }, "HTTP 200 with no content type: {}"],
    [typed("application/json", ""), "HTTP 200 with application/json and no body"],
  ])("says what came instead (%#)", async (reply, what) => {
    expect(await failureFor(reply)).toMatchObject({
      name: "SerdeError",
      message: `expected an event stream, got ${what}`,
      $metadata: { httpStatusCode: 200 },
    });
  });

  test("quotes no secret of the input", async () => {
    const input = { pin: s.string("t#Pin", { sensitive: true }) };
    const { result } = await call({ protocol, input, output, value: { pin: "12 34" }, reply: { body: "no 12%2034" } });
    expect((await failureOf(result.events[Symbol.asyncIterator]().next())).message).toMatch(/: no <redacted>$/);
  });

  test("quotes no member of an output that may be sensitive", async () => {
    const reply = typed("application/json", '{"member":"hush","__type":"UnknownOperationException"}');
    const { message } = await failureFor(reply, streamOf(s.string("t#Secret", { sensitive: true })));
    expect(message).toMatch(/json: "__type":"UnknownOperationException"$/);
  });
});
