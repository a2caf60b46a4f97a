import { assemble, idl, problems, traitsOf } from "./support";

/** Each case is a model with one problem, and part of the message for it. */
function refuses(cases: [body: string, message: string][]) {
  test.each(cases)("%j", (body, message) => {
    expect(problems(idl(body))).toEqual([expect.stringContaining(message)]);
    expect(() => assemble(idl(body))).toThrow(message);
  });
}

const call = (traits: string, members: string) => `${traits}\noperation Op { input := { ${members} } }`;
const http = (uri: string, members = "") => call(`@http(method: "PUT", uri: "${uri}")`, members);

describe("names", () => {
  refuses([
    ["list A { member: Strng }", "ex#A$member targets the unknown shape ex#Strng. Did you mean smithy.api#String?"],
    ["list A { member: Text }", "the unknown shape ex#Text"],
    ["list A { member: B }\noperation B {}", "targets the operation ex#B, but must target a data shape"],
    ["list A { member: B }\n@mixin string B", "the mixin ex#B, which can only be mixed in"],
    ["list A { member: required }", "the trait smithy.api#required, which can only be applied"],
    ["map A { key: Integer, value: Blob }", "must target a string"],
    ["operation A { errors: [B] }\nstructure B {}", "must target a structure with the @error trait"],
    ["service A { operations: [B] }\nstring B", "must target an operation"],
    ["string A\nstring a", "ex#a differs only in case from ex#A"],
    ["@since(yesterday) string A", "text must be in double quotes"],
    ["@sensitve string A", "unknown trait ex#sensitve. Did you mean @sensitive?"],
    ["@restJson1 service A {}", "Did you mean @aws.protocols#restJson1?"],
    ["@aws.protocols#restJsn1 service A {}", "Did you mean @aws.protocols#restJson1?"],
    ["@whatever string A", "unknown trait ex#whatever"],
  ]);

  test("an unknown trait from another namespace is kept, with one warning", () => {
    const text = idl("use acme#owner\n@owner(team: 1) string A\n@owner string B");
    expect(problems(text)).toEqual(["4 warning: the unknown trait acme#owner is kept, but not checked"]);
    expect(traitsOf(assemble(text), "ex#A")).toEqual({ owner: { team: 1 } });
  });

  test("an unquoted value may name no shape where the model suppresses that", () => {
    expect(
      problems('metadata suppressions = [{id: "SyntacticShapeIdTarget", namespace: "*"}]\nmetadata a = b'),
    ).toEqual([]);
  });

  test("two operations of a service cannot share a name", () => {
    const texts = [idl("service S { operations: [A, other#A] }\noperation A {}"), "namespace other\noperation A {}"];
    expect(problems(texts)).toEqual([expect.stringContaining("error: other#A and ex#A have the same name in ex#S")]);
  });
});

describe("an error on which no client depends is a warning", () => {
  test.each([
    ["@B string A\nstructure B {}", "ex#B is not a trait"],
    ["@trait list b { member: Byte }\n@b([1, 128]) string A", "@ex#b[1] must be an integer of 8 bits"],
    ["@trait(conflicts: [c]) structure b {}\n@trait structure c {}\n@b @c string A", "cannot be used together"],
    [
      '@trait(structurallyExclusive: "member") structure b {}\nstructure A { @b x: Blob, @b y: Blob }',
      "only one member",
    ],
    ['@tags("one") string A', "@tags must be an array"],
    ["@tags([elsewhere#Shape]) string A", "unknown shape elsewhere#Shape"],
    ['service S { rename: { "ex#Gone": "Other" } }', "ex#Gone is renamed, but is not in ex#S"],
  ])("%j", (body, message) => {
    expect(assemble(idl(body)).warnings).toMatchObject([{ message: expect.stringContaining(message) }]);
  });
});

test.each([
  '@aws.auth#sigv4a(name: "a") @aws.protocols#awsQuery service S {}',
  '@aws.api#service(sdkId: "S", arnNamespace: "Not Valid") service S {}',
  '@aws.protocols#httpChecksum(responseAlgorithms: ["NEW"]) operation A {}',
  '@smithy.waiters#waitable(lower: {acceptors: [{state: "success", matcher: {success: true}}]}) operation A {}',
  "@input structure A { @httpResponseCode code: Integer }",
  'list A { @jsonName("a") @sensitive member: String }',
  '@examples([{input: 1}]) @auth(["nothing"]) operation A {}',
  '@pattern("(") string A',
  "structure A { @required a: A, b: PrimitiveLong }",
  '@http(method: "GET", uri: "/") operation A { output := { @httpPayload a: Blob, @httpQuery("b") b: String } }',
])("only full validation refuses %j", (body) => {
  expect(problems(idl(body)).filter((problem) => problem.includes("error"))).toEqual([]);
});

describe("shapes", () => {
  refuses([
    ["union A {}", "must have a member"],
    ["list A {}", "needs a member named member"],
    ["structure A { a: Blob, a: Blob }", "the member a is given twice"],
    ['structure A { a: Blob, @jsonName("a") b: Blob }', "b has the same JSON name as a"],
    ['enum A { B, C = "B"\n}', "C has the same value as B"],
    ["intEnum A { B }", "must be a 32-bit integer"],
    ["list A { member: B }\nmap B { key: String, value: A }", "contains itself through ex#A"],
    ["resource A { resources: [A] }\nservice S { resources: [A] }", "the resource ex#A contains itself"],
  ]);
});

describe("traits", () => {
  refuses([
    ['@http(method: "GET") operation A {}', "@http lacks the required member uri"],
    ['@http(method: "GET", uri: "/", code: 20) operation A {}', "@http.code must be at least 100"],
    ['@http("GET") operation A {}', "@http must be an object, not a string"],
    ['@length(min: "1") string A', "@length.min must be an integer of 64 bits"],
    ["@length(min: 2, max: 1) string A", "@length has a min above its max"],
    ["@length(min: -1) string A", "@length cannot be negative"],
    ["@range integer A", "@range must have a min or a max"],
    ['@timestampFormat("iso") timestamp A', 'must be one of "date-time", "epoch-seconds", "http-date"'],
    ['@xmlName("a b") structure A {}', "@xmlName must match"],
    ["@smithy.waiters#waitable(Up: {acceptors: []}) operation A {}", '["Up"].acceptors must not be empty'],
    ['structure A { a: Integer = "1"\n}', "@default must be an integer of 32 bits"],
    ["structure A { a: Document = [1]\n}", "@default cannot be a list or map with entries"],
    ["union A { a: Integer = 1\n}", "@default cannot go on ex#A$a"],
    ["@range(min: 1) string A", "@range cannot go on ex#A: it belongs on a number"],
    ['@input @error("client") structure A {}', "@input cannot be used together with @error"],
    ["@streaming blob B\nstructure A { a: B, b: B }", "only one member's target can have @streaming"],
  ]);

  test("an unknown member of a value is a warning", () => {
    expect(problems(idl('@deprecated(mesage: "x") string A'))).toEqual([
      '3 warning: @deprecated has the unknown member "mesage". Did you mean message?',
    ]);
  });
});

describe("HTTP bindings", () => {
  refuses([
    [http("a"), "@http.uri must start with `/`"],
    [http("/a//b"), "has an empty segment"],
    [http("/a{b}"), "a label is a whole segment"],
    [http("/a?b={c}"), "must not have a label in its query string"],
    [http("/{id}"), "the label {id} has no @httpLabel member"],
    [http("/", "@required @httpLabel id: String"), "has no label {id}"],
    [http("/{id}", "@httpLabel id: String"), "a structure member that is @required"],
    [http("/{id+}", "@required @httpLabel id: Integer"), "greedy label"],
    [http("/", '@httpHeader("X-A") a: String, @httpHeader("x-a") b: String'), "both are bound to the header x-a"],
    [http("/", '@httpHeader("X A") a: String'), "is not a valid header name"],
    [http("/", '@httpHeader("A") a: Blob'), "targets a simple value or a list of them"],
    [http("/", '@httpQuery("q") a: String, @httpQuery("q") b: String'), "both are bound to the query parameter q"],
    [http("/?q=1", '@httpQuery("q") a: String'), "is already in the URI"],
    [http("/", '@httpQuery("a") @httpHeader("a") a: String'), "cannot be used together"],
    [http("/", "@httpPayload a: Blob, @httpPayload b: Blob"), "only one member can have @httpPayload"],
    [http("/", "@httpPayload a: Blob, b: Blob"), "b needs an HTTP binding"],
    [
      `${http("/", '@httpPrefixHeaders("x-") a: M, @httpHeader("X-B") b: String')}\nmap M { key: String, value: String }`,
      "conflicts with the @httpPrefixHeaders of a",
    ],
    [call('@endpoint(hostPrefix: "{a}.")', ""), "the label {a} has no @hostLabel member"],
    [call('@endpoint(hostPrefix: "a/b")', ""), "is not the start of a host name"],
  ]);

  test("an operation that its REST protocol cannot carry is a warning", () => {
    const service = "@aws.protocols#restJson1 service S { operations: [Op] }\n@streaming blob B";
    expect(problems(idl(call(service, "body: B")))).toEqual([
      "5 warning: ex#Op has no @http, which aws.protocols#restJson1 needs",
      "5 warning: the stream ex#OpInput$body has no @httpPayload, which aws.protocols#restJson1 needs",
    ]);
  });
});

describe("pagination", () => {
  const paged = (settings: string, service = 'inputToken: "token", outputToken: "page.next"') => `
@paginated(${service}) service S { operations: [Op] }
@paginated(${settings}) operation Op {
  input := { token: String, @required id: String }
  output := { page: Page }
}
structure Page { next: String, names: Names }
list Names { member: String }`;

  test("takes settings from the service, and paths into the output", () => {
    expect(problems(idl(paged('items: "page.names"')))).toEqual([]);
  });

  refuses([
    [paged('items: "page.name"'), "names name, which is not a member of ex#Page. Did you mean names?"],
    [paged('items: "page"'), "must target a list or map"],
    [paged('pageSize: "token"'), "must target an integer"],
    [paged('inputToken: "id"'), "cannot be @required"],
    [paged('inputToken: "token"', ""), "needs an outputToken, here or on ex#S"],
    [paged('inputToken: "token"', 'outputToken: "gone"'), "@paginated.outputToken, from ex#S, names gone"],
  ]);
});

test("alloy's dates and times need no definition", () => {
  const model = assemble(idl("structure Visit { day: alloy#LocalDate, at: alloy#OffsetDateTime, month: alloy#Month }"));
  expect(model.shapes.get("alloy#OffsetDateTime")?.traits.get("smithy.api#timestampFormat")?.value).toBe("date-time");
  expect(model.warnings).toEqual([]);
});
