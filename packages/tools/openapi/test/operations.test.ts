import { convert, put, ref } from "./support";

const json = (message) => message.content["application/json"];
const route = (name, method, uri, members = "") =>
  `@http(method: "${method}", uri: "${uri}") operation ${name} { input := {\n${members}\n} }\n`;

describe("a body's name", () => {
  const ITEM = 'structure Item { @httpHeader("X-A") a: String, @httpQuery("b") b: String, c: String }\n';
  const namesWith = (operation, more = "") =>
    Object.keys(convert(`@http(method: "POST", uri: "/") operation Put { ${operation} }\n${ITEM}${more}`).schemas);

  test("is that of its structure", () => {
    expect(namesWith("input: Item")).toEqual(["Item"]);
  });

  test("has a suffix only where the structure has another form too", () => {
    expect(namesWith("input: Item, output := { item: Item }")).toEqual(["Item", "ItemBody", "PutOutput"]);
    expect(namesWith("input: Item, output: Item")).toEqual(["ItemRequestBody", "ItemResponseBody"]);
  });

  test("never takes that of a shape", () => {
    const names = namesWith("input: Item, output: ItemBody", "structure ItemBody { item: Item }");
    expect(names).toEqual(["Item", "ItemBody", "ItemBody2"]);
  });
});

describe("errors that share a status", () => {
  const responseWith = (a, b, options?) =>
    convert(
      `${put("", "errors: [A, B]")}@error("client") structure A { ${a} }\n@error("client") structure B { ${b} }`,
      options,
    );
  const choiceWith = (a, b) => json(responseWith(a, b).document.paths["/"].post.responses[400]).schema;

  test("are anyOf their bodies, unless those exclude each other", () => {
    const both = [ref("A"), ref("B")];
    expect(choiceWith("@required a: String", "@required b: String")).toEqual({ anyOf: both });
    expect(choiceWith("a: String", "a: Integer")).toEqual({ anyOf: both });
    expect(choiceWith("@required a: Double", "a: Integer")).toEqual({ anyOf: both });
    expect(choiceWith("@required a: String", "a: Integer")).toEqual({ oneOf: both });
  });

  test("have the header that names them, and require only a header that all require", () => {
    const header = (name) => `@required @httpHeader("${name}") ${name}: String`;
    const { document } = responseWith(`${header("One")} ${header("Both")}`, header("both"));
    expect(document.paths["/"].post.responses[400].headers).toEqual({
      "X-Amzn-Errortype": expect.objectContaining({ schema: { type: "string", enum: ["A", "B"] }, required: true }),
      Both: { schema: { type: "string" }, required: true },
      One: { schema: { type: "string" } },
    });
  });

  test("are dropped with a warning under the reference's settings", () => {
    expect(responseWith("", "", { settings: {} }).messages).toContain("example#A is left out");
  });
});

test("a constant header is required, and an operation's wins over the service's", () => {
  const constants = (entries) => `@swage.api#httpConstantRequestHeaders(${entries})`;
  const service = `@aws.protocols#restJson1 ${constants('"X-A": { value: "1" }, "X-B": { value: "2" }')}`;
  const { document } = convert(constants('"x-b": { value: "3" }') + put(""), {}, service);
  expect(document.paths["/"].post.parameters).toEqual([
    { name: "X-A", in: "header", required: true, schema: { type: "string", enum: ["1"] } },
    { name: "x-b", in: "header", required: true, schema: { type: "string", enum: ["3"] } },
  ]);
});

test("a timestamp outside the body has the wire's format, in its examples too", () => {
  const members = '@httpHeader("A") a: Timestamp, @httpHeader("B") b: Epoch, @httpQuery("c") c: Timestamp';
  const examples = '@examples([{ title: "T", input: { a: 0, b: "1970-01-01T00:00:02Z", c: 0 } }])';
  const { document } = convert(`${examples}${put(members)}@timestampFormat("epoch-seconds") timestamp Epoch`);
  expect(
    document.paths["/"].post.parameters.map((each) => [each.schema.format, each.examples.Put_example1.value]),
  ).toEqual([
    ["date-time", "1970-01-01T00:00:00Z"],
    ["http-date", "Thu, 01 Jan 1970 00:00:00 GMT"],
    ["double", 2],
  ]);
});

test("paths have no query, and one spelling of their labels", () => {
  const label = (name) => `@required @httpLabel ${name}: String`;
  const { document, events } = convert(
    route("A", "GET", "/x/{a}?kind=all", label("a")) +
      route("B", "GET", "/x/{b}", label("b")) +
      route("C", "LINK", "/y"),
  );
  expect(Object.keys(document.paths)).toEqual(["/x/{a}", "/x/{a}#A"]);
  expect(document.paths["/x/{a}"].get).toMatchObject({ operationId: "B", parameters: [{ name: "a" }] });
  expect(document.paths["/x/{a}#A"].get.parameters[1]).toMatchObject({ name: "kind", schema: { enum: ["all"] } });
  expect(events).toEqual(["WARNING OpenApi.Operation example#C", "WARNING OpenApi.SharedPath example#A"]);
});

test("a member that cannot be described gets a warning, and the rest is converted", () => {
  const members = '@httpPrefixHeaders("X-") meta: Meta, @httpPayload events: Events, @httpQuery("q") q: String';
  const shapes = "map Meta { key: String, value: String }\n@streaming union Events { a: A }\nstructure A {}";
  const { document, events } = convert(`@endpoint(hostPrefix: "a.")${put(members)}${shapes}`);
  expect(document.paths["/"].post.parameters).toMatchObject([{ name: "q" }]);
  expect(events).toEqual([
    "WARNING OpenApi.UnsupportedTrait example#Put",
    "WARNING OpenApi.PrefixHeaders example#PutInput$meta",
    "WARNING OpenApi.EventStream example#PutInput$events",
  ]);
});

test("auth keeps its order, and may be optional or absent", () => {
  const service = "@aws.protocols#restJson1 @httpBasicAuth @httpBearerAuth @auth([httpBearerAuth, httpBasicAuth])";
  const { document } = convert(
    `@optionalAuth ${route("A", "GET", "/a")}@auth([]) ${route("B", "GET", "/b")}`,
    {},
    service,
  );
  const both = [{ "smithy.api.httpBearerAuth": [] }, { "smithy.api.httpBasicAuth": [] }];
  expect(document).toMatchObject({
    security: both,
    paths: { "/a": { get: { security: [...both, {}] } }, "/b": { get: { security: [] } } },
  });
});

test("@cors gives headers on each response, and a preflight", () => {
  const { document } = convert(put(""), {}, '@aws.protocols#restJson1 @cors(origin: "https://a.example", maxAge: 5)');
  const { post, options } = document.paths["/"];
  expect(post.responses[200].headers["Access-Control-Allow-Origin"].schema.enum).toEqual(["https://a.example"]);
  expect(options.responses["2XX"].headers["Access-Control-Max-Age"].schema.enum).toEqual([5]);
});

test("tags, links, deprecation and extensions carry over", () => {
  const traits =
    '@tags(["t"]) @deprecated(message: "Gone.") @externalDocumentation(Wiki: "https://a.example") @team("x")';
  const { document } = convert(`${traits}${put("")}@trait @smithy.openapi#specificationExtension string team`);
  expect(document.tags).toEqual([{ name: "t" }]);
  expect(document.paths["/"].post).toMatchObject({
    tags: ["t"],
    deprecated: true,
    description: "This operation is deprecated: Gone.",
    externalDocs: { description: "Wiki", url: "https://a.example" },
    "x-example-team": "x",
  });
});

test("rpcv2Json has its header, and names an error in the body", () => {
  const shapes =
    'operation Put { input := { @jsonName("b") a: BigInteger }, errors: [A] }\n@error("client") structure A {}';
  const { document, schemas } = convert(shapes, {}, "@smithy.protocols#rpcv2Json");
  const { parameters, responses } = document.paths["/service/Shop/operation/Put"].post;
  expect(parameters).toMatchObject([{ name: "Smithy-Protocol", schema: { enum: ["rpc-v2-json"] } }]);
  expect(json(responses[400]).schema.allOf[1].properties.__type.enum).toEqual(["example#A"]);
  expect(schemas.PutInput.properties).toEqual({ a: { type: "string", format: "bigint" } });
});
