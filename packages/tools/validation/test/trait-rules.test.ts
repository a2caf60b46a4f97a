import { reports } from "./support";

describe("AWS traits", () => {
  const service = (body: string, traits = "") => `@aws.api#service(sdkId: "Lamps") ${traits} service S { ${body} }`;
  const errors = (
    a: string,
    b: string,
  ) => `@aws.protocols#awsQuery @xmlNamespace(uri: "urn:a") service S { operations: [A, B] }
operation A { errors: [${a}] }\noperation B { errors: [${b}] }
@error("client") structure X {}\n@error("client") @aws.protocols#awsQueryError(code: "X", httpResponseCode: 400) structure Y {}`;
  reports([
    ['@aws.api#service(sdkId: "Amazon Lamp Service") service S {}', "DANGER SdkServiceId S"],
    [service("", '@aws.auth#sigv4(name: "other")'), "WARNING SigV4Traits S"],
    [
      `${service("resources: [R]")}\n@aws.api#arn(template: "r/{other}") resource R { identifiers: { id: String } }`,
      "ERROR ArnTemplate R",
    ],
    ['@aws.protocols#restJson1(eventStreamHttp: ["h2"]) service S {}', "ERROR ProtocolHttp S"],
    ['@aws.protocols#httpChecksum(requestAlgorithmMember: "a") operation A {}', "ERROR HttpChecksumTrait A"],
    ["@aws.api#clientDiscoveredEndpoint(required: true) operation A {}", "ERROR ClientEndpointDiscovery A"],
    [
      "@aws.api#tagEnabled service S {}",
      "ERROR TagEnabledService S",
      "WARNING TagEnabledService S",
      "WARNING ServiceTagging S",
    ],
    [`${service("operations: [A]")}\n@aws.iam#conditionKeys(["nope"]) operation A {}`, "ERROR ConditionKeys A"],
    [errors("X, Y", ""), "DANGER QueryErrorCode S"],
    [errors("X", "Y"), "WARNING QueryErrorCode S"],
  ]);
});

describe("waiters", () => {
  const waiter = (path: string, comparator = "stringEquals") => `@smithy.waiters#waitable(Up: {acceptors: [
  {state: "success", matcher: {output: {path: "${path}", expected: "true", comparator: "${comparator}"}}}]})
operation A { output := { items: Items } }\nlist Items { member: Item }\nstructure Item { state: String, next: Item }`;
  reports([
    [waiter("items[0].next.next.state")],
    [waiter("length(items[?state == 'up']) > `0`", "booleanEquals")],
    [waiter("items[].state"), "DANGER WaitableTraitJmespathProblem.ReturnTypeMismatch.Up.0 A"],
    [waiter("items[].stat", "allStringEquals"), "DANGER WaitableTraitJmespathProblem.JmespathEventDanger.Up.0 A"],
    [waiter("size(items)"), "ERROR WaitableTrait A"],
    [waiter("items["), "ERROR WaitableTrait A"],
  ]);
});

describe("test traits", () => {
  const request = (rest: string) =>
    `{id: "Case", protocol: "aws.protocols#restXml", method: "POST", uri: "/", ${rest}}`;
  const tested = (...cases: string[]) =>
    `@smithy.test#httpRequestTests([${cases.map(request)}]) operation A { input := { a: String } }`;
  reports([
    [tested("params: {a: null}")],
    [tested("params: {a: 1}"), "ERROR HttpRequestTestsInput A"],
    [tested('body: "<a>", bodyMediaType: "application/xml"'), "DANGER HttpRequestTestsInput A"],
    [tested("", ""), "ERROR UniqueProtocolTestCaseId A"],
  ]);
});

describe("endpoint rules", () => {
  const IS_SET = '{fn: "isSet", argv: [{ref: "Region"}]}';
  const rules = (condition: string, url: string, expected = "https://a.example.com") => `
@smithy.rules#endpointRuleSet(version: "1.0", parameters: {Region: {type: "String", builtIn: "AWS::Region", documentation: "a"}},
  rules: [{type: "endpoint", conditions: [${condition}], endpoint: {url: "${url}"}}])
@smithy.rules#endpointTests(version: "1.0", testCases: [{params: {Region: "a"}, expect: {endpoint: {url: "${expected}"}}}])
service S { operations: [A] }`;
  const good = rules(IS_SET, "https://{Region}.example.com");
  reports([
    [`${good}\noperation A {}`],
    [`${rules("", "https://{Region}.example.com")}\noperation A {}`, "ERROR Model S"],
    [`${rules('{fn: "nope", argv: []}', "https://a.example.com")}\noperation A {}`, "ERROR Model S"],
    [`${rules(IS_SET, "https://{Region}.example.org")}\noperation A {}`, "ERROR RuleSetTestCase S"],
    [`${rules(IS_SET, "ftp://a", "ftp://a")}\noperation A {}`, "ERROR RuleSetUri S"],
    [
      `${good}\n@smithy.rules#staticContextParams(Other: {value: true}) operation A {}`,
      "ERROR RuleSetParameter.RuleSet.UnmatchedName S",
    ],
  ]);
});

describe("alloy and MQTT", () => {
  reports([
    [
      '@alloy#discriminated("kind") union U { a: A, b: String }\nstructure A { kind: String }',
      "ERROR DiscriminatedUnion U$a",
      "ERROR DiscriminatedUnion U$b",
    ],
    ['@smithy.mqtt#publish("a/{b}") operation A {}', "ERROR MqttTopicLabel A"],
  ]);
});
