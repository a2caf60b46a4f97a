import { assembleModel } from "@swage/model";
import { formatJUnit, formatSummary, runCompliance } from "@swage/protocol-tests";

const SHAPES = `
  $version: "2"
  namespace t
  @aws.protocols#restJson1 @aws.protocols#restXml @httpBearerAuth
  service Shop { operations: [Buy, Look, Watch] }
  @http(method: "POST", uri: "/buy/{item}")
  operation Buy {
    input := { @required @httpLabel item: String, @httpQueryParams all: Texts, @range(max: 5) n: Integer = 1
    }
    output := { @httpHeader("X-A") a: String, at: Timestamp }
    errors: [SoldOut]
  }
  @http(method: "POST", uri: "/look") operation Look {}
  map Texts { key: String, value: String }
  @error("client") structure SoldOut { left: Integer }
  @http(method: "POST", uri: "/watch")
  operation Watch { input := { @httpPayload events: Events }, output := { @httpPayload events: Events } }
  @streaming union Events { tick: Tick }
  structure Tick { text: String }`;

function run(shape: string, trait: string, test: object) {
  const traits = { [`smithy.test#${trait}`]: [{ id: "Case", protocol: "aws.protocols#restJson1", ...test }] };
  const cases = JSON.stringify({ smithy: "2.0", shapes: { [`t#${shape}`]: { type: "apply", traits } } });
  const files = [
    { file: "shapes.smithy", text: SHAPES },
    { file: "cases.json", text: cases },
  ];
  return runCompliance(assembleModel(files), { side: "server" });
}

/** A case that passes, and changes to it that must each fail with the given text. */
function describeCase(name: string, shape: string, trait: string, right: object, wrongs: [string, object][]) {
  const failureOf = async (change: object) => (await run(shape, trait, { ...right, ...change }))[0].failure;
  describe(`on a server, ${name}`, () => {
    test("passes as it is", async () => expect(await failureOf({})).toBeUndefined());
    test.each(wrongs)("fails with %s", async (text, change) => expect(await failureOf(change)).toContain(text));
  });
}

describeCase(
  "a request case",
  "Buy",
  "httpRequestTests",
  { method: "POST", uri: "/buy/a", queryParams: ["q=1"], body: '{"n":2}', params: { item: "a", n: 2 } },
  [
    ["input.item: expected 'a', got 'b'", { uri: "/buy/b" }],
    ["input.n: expected 1, got 2", { params: { item: "a" } }],
    ["input.all.q: expected '2', got '1'", { params: { item: "a", n: 2, all: { q: "2" } } }],
    ["routed to t#Look", { uri: "/look", body: "" }],
    ["refused with status 400", { body: '{"n":6}' }],
  ],
);

describeCase(
  "a response case",
  "Buy",
  "httpResponseTests",
  { code: 200, headers: { "X-A": "1" }, body: '{"at":1}', params: { a: "1", at: 1 } },
  [
    ["status: expected 201, got 200", { code: 201 }],
    ["header X-A: expected '2'", { headers: { "X-A": "2" } }],
    ["body.at: expected 2, got 1", { body: '{"at":2}' }],
  ],
);

const xml = (at: string) => ({
  protocol: "aws.protocols#restXml",
  code: 200,
  body: `<BuyOutput><at>${at}</at></BuyOutput>`,
  params: { at: 0 },
});
describeCase("a date-time with an offset", "Buy", "httpResponseTests", xml("1970-01-01T01:00:00+01:00"), [
  ["in UTC", xml("1970-01-01T02:00:00+01:00")],
]);

const xmlError = (inner: string) => ({
  ...xml(""),
  code: 400,
  params: { left: 1 },
  body: `<ErrorResponse><Error><Type>Sender</Type>${inner}</Error></ErrorResponse>`,
});
describeCase("an error case", "SoldOut", "httpResponseTests", xmlError("<Code>SoldOut</Code><left>1</left><Other/>"), [
  ["expected 'Gone'", xmlError("<Code>Gone</Code><left>1</left>")],
  ["left: expected nothing", xmlError("<Code>SoldOut</Code>")],
]);

const request = (body: string) => ({
  method: "POST",
  uri: "/buy/a",
  headers: { "content-type": "application/json" },
  body,
});
const saying = (assertion: object) => ({ response: { code: 400, body: { mediaType: "application/json", assertion } } });
describeCase(
  "a malformed case",
  "Buy",
  "httpMalformedRequestTests",
  { request: request('{"n":6}'), ...saying({ messageRegex: "'/n'" }) },
  [
    ["accepted for t#Buy", { request: request('{"n":5}') }],
    ["status: expected 415", { response: { code: 415 } }],
    [
      "header x-amzn-errortype: expected 'Other'",
      { response: { code: 400, headers: { "x-amzn-errortype": "Other" } } },
    ],
    ["message: expected 'a match of other'", saying({ messageRegex: "other" })],
    ["body.message: expected 'other'", saying({ contents: '{"message":"other"}' })],
  ],
);

const tick = (type: string, text: string) => ({
  type,
  params: { tick: { text } },
  headers: { ":message-type": { string: "event" }, ":event-type": { string: "tick" } },
  body: '{"text":"a"}',
});
describeCase(
  "an event stream case",
  "Watch",
  "eventStreamTests",
  { events: [tick("request", "a"), tick("response", "a")] },
  [
    ["request event 1.tick.text: expected 'b'", { events: [tick("request", "b")] }],
    ["response event 1 body.text: expected 'a'", { events: [tick("response", "b")] }],
    ["expected the request to be refused", { events: [tick("request", "a")], expectation: { failure: {} } }],
  ],
);

test("testParameters give a case for each position, which reports show as a server's", async () => {
  const results = await run("Buy", "httpMalformedRequestTests", {
    request: request('{"n":$n:L,"$$":$n:S}'),
    response: { code: 400 },
    testParameters: { n: ["6", "5"] },
  });
  expect(results.map(({ id, failure }) => [id, failure])).toEqual([
    ["Case_case0", undefined],
    ["Case_case1", "the request was accepted for t#Buy"],
  ]);
  expect(formatSummary(results)).toContain("FAIL Case_case1 (server malformed, aws.protocols#restJson1)");
  expect(formatJUnit(results)).toContain('<testsuite name="aws.protocols#restJson1 (server)" tests="2" failures="1">');
});
