import { serviceOf } from "@swage/dynamic";
import { assembleModel } from "@swage/model";
import { runCompliance } from "@swage/protocol-tests";

const SHAPES = `
  $version: "2"
  namespace t
  @aws.protocols#restJson1 @aws.auth#sigv4(name: "t") @httpBearerAuth
  service Shop { operations: [Buy, Watch] }

  @http(method: "POST", uri: "/buy/{item}")
  operation Buy {
    input := { @required @httpLabel item: String, @httpQuery("q") q: Strings, @httpHeader("X-A") a: String, n: Long }
    output := {
      n: Long, at: Timestamp, data: Blob, price: BigDecimal, @required name: String, size: Integer = 3
    }
    errors: [SoldOut, Closed]
  }
  list Strings { member: String }
  @error("client") structure SoldOut { left: Integer }
  @error("server") structure Closed {}
  structure ErrorCodeParams { code: String, type: String }

  @http(method: "POST", uri: "/watch")
  operation Watch {
    input := { @httpPayload events: Events }
    output := { @httpHeader("X-A") a: String, @httpPayload events: Events }
  }
  @streaming union Events { tick: Tick, soldOut: SoldOut }
  structure Tick { @eventHeader n: Integer, text: String }

  operation Unbound {}`;

function modelWith(shape: string, trait: string, ...cases: object[]) {
  const tests = cases.map((each) => ({ id: "Case", protocol: "aws.protocols#restJson1", ...each }));
  const shapes = { [`t#${shape}`]: { type: "apply", traits: { [`smithy.test#${trait}`]: tests } } };
  return assembleModel([
    { file: "shapes.smithy", text: SHAPES },
    { file: "cases.json", text: JSON.stringify({ smithy: "2.0", shapes }).replace(/"(\d+)n"/g, "$1") },
  ]);
}

/** A case that passes, and changes to it that must each fail with the given text. */
function describeCase(name: string, shape: string, trait: string, right: object, wrongs: [string, object][]) {
  const failureOf = async (change: object) =>
    (await runCompliance(modelWith(shape, trait, { ...right, ...change })))[0].failure;
  describe(name, () => {
    test("passes as it is", async () => expect(await failureOf({})).toBeUndefined());
    test.each(wrongs)("fails with %s", async (text, change) => expect(await failureOf(change)).toContain(text));
  });
}

const request = {
  params: { item: "a b", q: ["x/", ""], a: "1", n: "9007199254740993n" },
  method: "POST",
  uri: "/buy/a%20b",
  resolvedHost: "example.com",
  queryParams: ["q=x%2F", "q="],
  requireQueryParams: ["q"],
  forbidQueryParams: ["r"],
  headers: { "x-A": "1" },
  requireHeaders: ["Authorization"],
  forbidHeaders: ["X-B"],
  body: '{ "n": 9007199254740993 }',
};

describeCase("a request case", "Buy", "httpRequestTests", request, [
  ["method: expected 'PUT', got 'POST'", { method: "PUT" }],
  ["uri:", { uri: "/buy/a%20b/" }],
  ["resolvedHost:", { host: "example.org" }],
  ["expected 'q=x/'", { queryParams: ["q=x/", "q="] }],
  ["expected 'q', got 'q='", { queryParams: ["q=x%2F", "q"] }],
  ["query parameter q: expected ['q=']", { queryParams: ["q="] }],
  ["query parameter q: expected nothing", { forbidQueryParams: ["q"] }],
  ["query parameter r: required", { requireQueryParams: ["r"] }],
  ["header X-A: expected '2'", { headers: { "X-A": "2" } }],
  ["header X-B: expected '', got nothing", { headers: { "X-B": "" } }],
  ["header X-A: expected nothing", { forbidHeaders: ["X-A"] }],
  ["header X-B: required", { requireHeaders: ["X-B"] }],
  ["body.n", { body: '{"n": 9007199254740992}' }],
  ["body: expected the bytes ''", { body: "" }],
  ["got 'Bearer compliance-token'", { authScheme: "smithy.api#httpBearerAuth", headers: { Authorization: "" } }],
  ["header Authorization: required", { authScheme: "smithy.api#httpDigestAuth" }],
  ["no request was sent", { params: { item: "" } }],
  ["BuyInput.typo: there is no such member", { params: { item: "a", typo: 1 } }],
  ["cannot apply the vendorParams environment", { vendorParams: { scopedConfig: { environment: {} } } }],
  ["does not support the protocol t#pigeon", { protocol: "t#pigeon" }],
]);

const params = { n: "9007199254740993n", at: 1.5, data: "hi", price: 1.5 };
const response = { code: 200, body: '{"n": 9007199254740993, "at": 1.5, "data": "aGk=", "price": 1.50}', params };

describeCase("a response case", "Buy", "httpResponseTests", response, [
  ["output.n: expected 9007199254740992n", { params: { ...params, n: "9007199254740992n" } }],
  ["output.at", { params: { ...params, at: 1.501 } }],
  ["output.data", { params: { ...params, data: "aGk=" } }],
  ["output.price", { params: { ...params, price: "1.50000000000000000001" } }],
  ["output.n: expected nothing", { params: { ...params, n: undefined } }],
  ["output.n: expected 1, got nothing", { body: "{}", params: { n: 1 } }],
  ["output.size: expected 3, got 4", { body: '{"size": 4}', params: {} }],
  ["output.name: expected '', got 'x'", { body: '{"name": "x"}', params: undefined }],
  ["expected an output, got Closed", { code: 500, body: "" }],
  ["expected an output, got SerdeError", { body: "{" }],
]);

const error = {
  code: 400,
  headers: { "X-Amzn-Errortype": "SoldOut" },
  body: '{"left": 0}',
  params: { left: 0 },
  vendorParamsShape: "t#ErrorCodeParams",
  vendorParams: { code: "SoldOut", type: "Sender" },
};

describeCase("an error case", "SoldOut", "httpResponseTests", error, [
  ["got no error", { code: 200 }],
  ["expected the modelled error SoldOut, got Closed", { headers: { "X-Amzn-Errortype": "Closed" } }],
  ["expected the modelled error SoldOut, got SoldOut", { body: '{"left": []}' }],
  ["error.data.left", { params: { left: 1 } }],
  ["error.code", { vendorParams: { code: "Other" } }],
  ["error.$fault", { vendorParams: { code: "SoldOut", type: "Receiver" } }],
]);

const strings = (headers: object) => Object.fromEntries(Object.entries(headers).map(([k, v]) => [k, { string: v }]));
const tick = {
  params: { tick: { n: 1, text: "a" } },
  headers: { ...strings({ ":message-type": "event", ":event-type": "tick" }), n: { integer: 1 } },
  body: '{ "text": "a" }',
};
const sent = { ...tick, type: "request" };
const received = { ...tick, type: "response" };
const exception = {
  type: "response",
  params: { soldOut: { left: 0 } },
  headers: strings({ ":message-type": "exception", ":exception-type": "soldOut" }),
  body: '{"left": 0}',
};
const stream = {
  initialRequest: { method: "POST", uri: "/watch" },
  initialResponse: { code: 200, headers: { "X-A": "1" } },
  initialResponseParams: { a: "1" },
  events: [sent, received],
};

describeCase("an event stream case", "Watch", "eventStreamTests", stream, [
  ["uri:", { initialRequest: { method: "POST", uri: "/" } }],
  ["output.a", { initialResponseParams: {} }],
  ["request event 2 header n.type", { events: [sent, { ...sent, headers: { n: { short: 1 } } }] }],
  ["request event 1 header n.value", { events: [{ ...sent, headers: { n: { integer: 2 } } }] }],
  ["request event 1 header n: expected nothing", { events: [{ ...sent, forbidHeaders: ["n"] }] }],
  ["request event 1 header m: required", { events: [{ ...sent, requireHeaders: ["m"] }] }],
  ["request event 1 body.text", { events: [{ ...sent, body: "{}" }] }],
  [
    "request events: expected 1, got 0",
    { events: [{ ...sent, params: undefined, headers: strings({ ":event-type": "initial-request" }) }] },
  ],
  ["response event 1.tick.text", { events: [{ ...received, body: "{}" }] }],
  ["response event 1.$unknown", { events: [{ ...received, params: undefined }] }],
  ["response events: expected 1, got 0", { events: [{ ...received, bytes: "" }] }],
  ["expected success, got SoldOut", { events: [exception] }],
  ["expected success, got SerdeError", { events: [{ ...received, bytes: "AAAA" }] }],
  ["got no error", { expectation: { failure: {} } }],
]);

const failing = { events: [received, exception], expectation: { failure: { errorId: "t#SoldOut" } } };

describeCase("an event stream case that expects a failure", "Watch", "eventStreamTests", failing, [
  ["got no error", { events: [received] }],
  ["expected the modelled error Closed", { expectation: { failure: { errorId: "t#Closed" } } }],
  ["error.data.left", { events: [{ ...exception, body: '{"left": 1}' }] }],
  ["response event 1.tick.text", { events: [{ ...received, body: "{}" }, exception] }],
  ["response events: expected 1, got 0", { events: [{ ...received, body: "{" }, exception] }],
]);

describe("runCompliance", () => {
  test("reports a case on an operation that is in no service", async () => {
    const [result] = await runCompliance(modelWith("Unbound", "httpResponseTests", { code: 200 }));
    expect(result).toMatchObject({ id: "Case", service: undefined, failure: expect.stringContaining("t#Unbound") });
  });

  test("leaves out servers' cases and those that the filter does not match", async () => {
    const cases = [{ id: "A1" }, { id: "A2" }, { id: "A3", appliesTo: "server" }, { id: "B" }];
    const model = modelWith("Buy", "httpResponseTests", ...cases.map((each) => ({ ...each, code: 200 })));
    const about = { kind: "response", protocol: "aws.protocols#restJson1", service: "t#Shop", failure: undefined };
    expect(await runCompliance(model, { filter: /^A/g })).toEqual(["A1", "A2"].map((id) => ({ id, ...about })));
  });

  test("runs the schemas that serviceFor gives against the model's expectations", async () => {
    const model = modelWith("Buy", "httpResponseTests", { code: 200 }, { id: "Again", code: 200 });
    const other = assembleModel([{ file: "other.smithy", text: SHAPES.replace("Integer = 3", "Integer") }]);
    const serviceFor = jest.fn(async (id: string) => serviceOf(other, id));
    const results = await runCompliance(model, { serviceFor });
    expect(results.map(({ failure }) => failure)).toEqual(Array(2).fill("output.size: expected 3, got nothing"));
    expect(serviceFor.mock.calls).toEqual([["t#Shop"]]);
  });

  test("refuses a trait that holds no cases", async () => {
    const model = modelWith("Watch", "eventStreamTests", { protocol: undefined });
    await expect(runCompliance(model)).rejects.toThrow("eventStreamTests on t#Watch must be a list of cases");
  });

  test("takes no identity, region or endpoint from the environment", async () => {
    const env = {
      AWS_ACCESS_KEY_ID: "AKIDOTHER",
      AWS_SECRET_ACCESS_KEY: "other",
      AWS_REGION: "eu-north-1",
      AWS_ENDPOINT_URL: "https://other.invalid",
    };
    const text = `
      $version: "2"
      namespace t
      @aws.protocols#restXml @aws.api#service(sdkId: "S3") @aws.auth#sigv4(name: "s3")
      service S3 { operations: [List] }
      @http(method: "GET", uri: "/")
      @smithy.test#httpRequestTests([{
        id: "Case", protocol: aws.protocols#restXml, method: "GET", uri: "/", forbidHeaders: ["Authorization"]
        resolvedHost: "s3.eu-west-1.amazonaws.com", vendorParams: { scopedConfig: { client: { region: "eu-west-1" } } }
      }])
      operation List {}`;
    const model = assembleModel([{ file: "s3.smithy", text }]);
    const environment = jest.replaceProperty(process, "env", env);
    const [{ failure }] = await runCompliance(model).finally(() => environment.restore());
    expect(failure).toMatch(/^header Authorization: .*Credential=AKIDCOMPLIANCE\/\d+\/eu-west-1\/.*$/);
    expect(env).not.toHaveProperty("AWS_IGNORE_CONFIGURED_ENDPOINT_URLS");
  });
});
