import { builtinShapes, createModel } from "@swage/model";
import { validateModel } from "@swage/validation";
import { brief, idl, reports, validate } from "./support";

const op = (traits: string, input = "", output = "") =>
  `${traits}\noperation Op { input := { ${input} }, output := { ${output} } }`;
const get = (uri: string) => `@readonly @http(method: "GET", uri: "${uri}")`;
const POST = '@http(method: "POST", uri: "/")';

describe("shapes", () => {
  reports([
    ["list A { member: B }", "ERROR Target.UnresolvedShape A$member"],
    ["map A { key: Integer, value: Blob }", "ERROR Target A"],
    ["structure A { a: Unit }", "ERROR UnitType A$a"],
    [
      "structure A { @required b: B }\nstructure B { @required a: A }",
      "ERROR ShapeRecursion A",
      "ERROR ShapeRecursion B",
    ],
    ["union A { a: A }\nunion B { b: B, end: Unit }", "ERROR ShapeRecursion A"],
    ["enum A { lower }", "WARNING EnumShape A$lower"],
    ["structure A { a: PrimitiveLong }", "ERROR DefaultTrait A$a"],
    ["structure A { @range(min: 1) a: Long = 0\n}", "WARNING DefaultTrait.Member.InvalidRange A$a"],
    ["@deprecated string B\nlist A { member: B }", "WARNING DeprecatedShape.B A$member"],
    ["list A { member: smithy.api#NonEmptyString }", "ERROR PrivateAccess A$member"],
    ['@pattern("(") string A', "ERROR Model A"],
    ['@pattern("a$") string A\n@pattern("^(?i)\\\\p{Alpha}++$") string B', "WARNING PatternTrait A"],
    ["@range(min: 0.5) integer A", "ERROR RangeTrait A"],
    ['@mediaType("text") string A', "ERROR MediaType A"],
  ]);
});

describe("traits", () => {
  const tagged = (shape: string, value: string) => `@trait ${shape}\n@t(${value}) string A`;
  reports([
    [
      '@trait(selector: "structure > member [trait|required]") structure t {}\nstructure A { @t a: Blob, @t @required b: Blob }',
      "ERROR TraitTarget A$a",
    ],
    ["list A { @sensitive member: Blob }", "ERROR TraitTarget A$member"],
    ["structure t {}\n@t string A", "ERROR Model t"],
    [tagged('@pattern("^[a-z]+$") string t', '"A"'), "ERROR TraitValue A"],
    [tagged("@uniqueItems list t { member: Long }", "[1, 1]"), "ERROR TraitValue A"],
    [tagged('@idRef(selector: "blob") string t', "A"), "ERROR TraitValue A"],
    [tagged("timestamp t", '"2023-02-30T00:00:00Z"'), "ERROR TraitValue A"],
    [tagged("structure t {}", "x: 1"), "WARNING TraitValue.UnknownMember.t.x A"],
    ["@trait(conflicts: [sensitive]) structure t {}\n@t @sensitive string A", "ERROR TraitConflict A"],
    ['@trait(breakingChanges: [{path: "/x", change: "any"}]) structure t {}', "ERROR TraitBreakingChanges t"],
    [
      '@trait @traitValidators(NoBlob: {selector: "~> blob", severity: "DANGER"}) structure t {}\n@t list A { member: B }\nblob B',
      "DANGER NoBlob B",
    ],
  ]);

  test("a pattern that backtracks for ever is given up", () => {
    expect(validate(idl(tagged('@pattern("^(a+)+$") string t', `"${"a".repeat(60)}!"`))).events).toEqual([]);
  });

  test("the built-in definitions obey every rule, and each trait has a line of documentation", () => {
    const location = { file: "builtin", line: 1, column: 1 };
    const shapes = new Map([...builtinShapes()].map(([id, shape]) => [id, { ...shape, location }]));
    const failures = validateModel(createModel(shapes, {})).filter(
      ({ severity, id }) => severity === "ERROR" && id !== "PrivateAccess",
    );
    expect(failures.map(({ message }) => message)).toEqual([]);
    const traits = [...shapes.values()].filter(({ traits }) => traits.has("smithy.api#trait"));
    expect(traits.filter(({ traits }) => !traits.has("smithy.api#documentation"))).toEqual([]);
  });
});

describe("operations", () => {
  reports([
    [op(get("/"), "a: String"), "DANGER HttpMethodSemantics.UnexpectedPayload Op"],
    [
      op('@http(method: "DELETE", uri: "/")', "a: String"),
      "DANGER HttpMethodSemantics.UnexpectedPayload Op",
      "WARNING HttpMethodSemantics.MissingIdempotentTrait Op",
    ],
    [op(POST, '@httpHeader("Host") a: String'), "DANGER HttpHeaderTrait OpInput$a"],
    [op(POST, "", '@httpQuery("q") a: String'), "WARNING HttpBindingTraitIgnored.Input OpOutput$a"],
    [op(POST, "@httpPayload a: Blob, b: Blob"), "ERROR HttpPayload OpInput"],
    [op('@endpoint(hostPrefix: "{a}-")', "@required @hostLabel a: String"), "DANGER HostLabelTrait Op"],
    [
      `service S { operations: [A, B] }\n${get("/a?x&y=1")} operation A {}\n${get("/a/?y=1&x")} operation B {}`,
      "ERROR HttpUriConflict A",
      "ERROR HttpUriConflict B",
    ],
    [
      op('@paginated(inputToken: "a", pageSize: "b")', "a: String, b: Long"),
      "DANGER PaginatedTrait.WrongShapeType.pageSize Op",
    ],
    [op('@examples([{title: "a", input: {a: 1}}])', "a: String"), "ERROR ExamplesTrait Op"],
    [`@streaming blob B\n${op("", "a: B")}`, "ERROR StreamingTrait OpInput$a"],
    ["structure E { @eventPayload a: Blob, b: Blob }", "ERROR EventPayloadTrait E"],
    ["@auth([httpBasicAuth]) service S {}", "DANGER AuthTrait S"],
    ["@input structure In {}\nlist A { member: In }", "ERROR OperationInputOutputMisuse A$member"],
  ]);

  test("shapes of one name in a service are judged by what tells them apart", () => {
    const other = '$version: "2"\nnamespace other\nstring Text\nstructure Item {}';
    const own = "service S { operations: [Op] }\nstring Text\nstructure Item {}";
    const { events } = validate([idl(op(own, "a: Text, b: other#Text, c: Item, d: other#Item")), other]);
    expect(events.map(brief)).toEqual([
      "NOTE Service Text",
      "ERROR Service Item",
      "NOTE Service other#Text",
      "ERROR Service other#Item",
    ]);
  });
});

describe("resources", () => {
  const resource = (rest: string) => `resource R { identifiers: { id: String }, ${rest} }`;
  reports([
    [`${resource("read: Op")}${op("", "@required id: String")}`, "ERROR ResourceLifecycle R"],
    [`${resource("update: Op")}${op("")}`, "ERROR ResourceIdentifierBinding Op"],
    [`${resource("resources: [C]")}\nresource C {}`, "ERROR ResourceIdentifier C"],
    [
      `${resource("properties: { a: Blob }, create: Op")}${op("", "b: Blob")}`,
      "ERROR ResourceOperationInputOutput R",
      "ERROR ResourceOperationInputOutput OpInput$b",
    ],
    [`${resource("")}\n@references([{resource: R}]) structure A {}`, "ERROR ReferencesTrait A"],
    [`${resource("")}\nstructure A { id: String }`, "WARNING MemberShouldReferenceResource A$id"],
    [
      "service S { operations: [Op], resources: [R] }\nresource R { operations: [Op] }\noperation Op {}",
      "ERROR SingleOperationBinding Op",
    ],
  ]);
});

test("validation stops after a stage with an error", () => {
  const late = '@pattern("a") string P';
  expect(validate(idl(`${late}\n@required string A\nlist B { member: C }`)).events.map(brief)).toEqual([
    "ERROR Target.UnresolvedShape B$member",
  ]);
  expect(validate(idl(`${late}\n@required string A`)).events.map(brief)).toEqual(["ERROR TraitTarget A"]);
});
