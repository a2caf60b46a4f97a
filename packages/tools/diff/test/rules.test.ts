import { diff } from "./support";

const OPS = "@readonly operation A {}; @readonly operation B {}";
const ERROR = '@error("client") structure E {}';
const SIGV4 = '@aws.auth#sigv4(name: "z")';
const BOTH = `${SIGV4} @aws.auth#sigv4a(name: "z")`;
const paged = (trait: string) =>
  `@paginated(inputToken: "t", outputToken: "t") service S { operations: [L] }; ${trait} operation L { input := { t: String, n: Integer }, output := { t: String } }`;
const ruled = (scheme: string) =>
  `${BOTH} @smithy.rules#endpointRuleSet(version: "1.0", parameters: {}, rules: [{ type: "endpoint", conditions: [], endpoint: { url: "https://a.test", properties: { authSchemes: [{ name: "${scheme}" }] } } }]) service S {}`;

test.each([
  [
    "string A; @private structure P {}; list L { member: String }",
    "",
    ["ERROR RemovedShape L", "WARNING RemovedShape.ScalarShape A"],
  ],
  [
    "@trait string t",
    "@trait string u",
    [
      "ERROR RemovedTraitDefinition t",
      "WARNING RemovedShape.ScalarShape t",
      "NOTE AddedShape u",
      "NOTE AddedTraitDefinition u",
    ],
  ],
  ["integer A", "long A", ["ERROR ChangedShapeType A"]],
  ['@enum([{ name: "A", value: "a" }]) string E', 'enum E { A = "a"; B }', ["NOTE ChangedEnumTrait.Appended.1 E"]],
  [
    "enum E { A, B }",
    "enum E { X, B }",
    [
      "ERROR ChangedEnumTrait.Removed.0 E",
      "ERROR ChangedEnumTrait.OrderChanged.0 E",
      "ERROR RemovedShape E$A",
      "NOTE AddedShape E$X",
    ],
  ],
  [
    "structure P { a: Long }",
    "structure P { @required b: Long, a: Long }",
    ["ERROR AddedRequiredMember P$b", "DANGER ChangedMemberOrder P", "NOTE AddedShape P$b"],
  ],
  [
    "structure P { @required a: Long }",
    "structure P { a: Long }",
    ["ERROR ChangedNullability.RemovedRequiredTrait P$a"],
  ],
  [
    "structure P { a: P2 }; structure P2 {}",
    "structure P { @required a: P2 }; structure P2 {}",
    ["WARNING ChangedNullability.AddedRequiredTrait.StructureOrUnion P$a"],
  ],
  ["@input structure P { @required a: Long }", "@input structure P { a: Long }", []],
  [
    "structure P { a: Long = 1; }",
    "structure P { a: Long = 2; }",
    ["DANGER ChangedDefault P$a", "NOTE ModifiedTrait.Update.default P$a"],
  ],
  [
    "structure P { a: Long = 1; }",
    "structure P { a: Long = 0; }",
    ["ERROR ChangedDefault P$a", "NOTE ModifiedTrait.Update.default P$a"],
  ],
  [
    "@range(max: 9007199254740993) long A",
    "@range(max: 9007199254740992) long A",
    ["ERROR ChangedRangeTrait A", "NOTE ModifiedTrait.Update.range A"],
  ],
  ["@range(max: 1.0) double A", "@range(max: 1) double A", []],
  ['@http(method: "PUT", uri: "/") operation A {}', '@http(uri: "/", method: "PUT", code: 200) operation A {}', []],
  [
    "operation A {}; structure P {}",
    "operation A { input: P }; structure P {}",
    ["ERROR ChangedOperationInput.From.Unit.To.P A"],
  ],
  [
    `operation A { errors: [E] }; service S {}; ${ERROR}`,
    `operation A {}; service S { errors: [E] }; ${ERROR}`,
    ["WARNING RemovedOperationError.E A", "WARNING AddedServiceError S"],
  ],
  [
    `service S { errors: [E] }; ${ERROR}`,
    `service S { errors: [E], rename: { "zoo#E": "F" } }; ${ERROR}`,
    ["ERROR ServiceRename S"],
  ],
  [
    "resource R { identifiers: { a: String } }",
    "resource R { identifiers: { b: String } }",
    ["ERROR ChangedResourceIdentifiers R"],
  ],
  [
    `resource R { read: A }; ${OPS}`,
    `resource R { read: B }; ${OPS}`,
    ["ERROR RemovedOperationBinding.FromResource.A R"],
  ],
  [
    `resource R { collectionOperations: [B] }; ${OPS}`,
    `resource R {}; ${OPS}`,
    ["ERROR RemovedOperationBinding.FromResource.B R"],
  ],
  [
    `resource R { read: A }; ${OPS}`,
    `resource R { operations: [A] }; ${OPS}`,
    ["NOTE AddedOperationBinding.ToResource.A R"],
  ],
  [
    "metadata a = 1; metadata b = 1",
    "metadata b = 2; metadata c = 1",
    ["DANGER RemovedMetadata.a -", "WARNING ChangedMetadata -", "NOTE AddedMetadata -"],
  ],
  ["string A", "@other#unknown string A", ["WARNING ModifiedTrait.Add.other#unknown A"]],
  [paged(""), paged('@paginated(inputToken: "t", outputToken: "t", pageSize: "n")'), []],
  [paged("@paginated"), paged('@paginated(pageSize: "n")'), []],
  [paged("@paginated"), paged('@paginated(inputToken: "t")'), ["ERROR TraitBreakingChange.Add.paginated L"]],
  [paged('@paginated(outputToken: "t")'), paged("@paginated"), ["ERROR TraitBreakingChange.Remove.paginated L"]],
  [paged('@paginated(pageSize: "n")'), paged("@paginated"), ["ERROR TraitBreakingChange.Remove.paginated L"]],
  [
    `${BOTH} service S {}`,
    `${BOTH} @auth([aws.auth#sigv4a, aws.auth#sigv4]) service S {}`,
    ["DANGER SigV4Migration S", "NOTE ModifiedTrait.Add.auth S"],
  ],
  [
    ruled("sigv4"),
    ruled("sigv4a"),
    ["DANGER EndpointSigV4Migration S", "NOTE ModifiedTrait.Update.smithy.rules#endpointRuleSet S"],
  ],
  ["string A", "structure A { a: alloy#UUID }", ["ERROR ChangedShapeType A", "NOTE AddedShape A$a"]],
])("%s → %s", (before, after, expected) => expect(diff(before, after)).toEqual(expected));

describe("a new target is judged as a new version of the old one", () => {
  const shapes =
    "list A { member: S }; list B { member: S }; list C { member: Short }; list D { member: T }; @length(max: 9) string S; @length(max: 8) string T";
  test.each([
    ["B", "WARNING"],
    ["C", "ERROR"],
    ["D", "ERROR"],
  ])("%s", (target, severity) => {
    expect(diff(`structure P { a: A }; ${shapes}`, `structure P { a: ${target} }; ${shapes}`)).toEqual([
      `${severity} ChangedMemberTarget P$a`,
    ]);
  });
});

test("breakingChanges follow a path through lists and maps, with their own severity", () => {
  const rules =
    '@trait(breakingChanges: [{ path: "/member/value", change: "update", severity: "DANGER" }]) list t { member: M }; map M { key: String, value: Long }';
  expect(diff(`${rules}; @t([{ a: 1, b: 1 }]) blob A`, `${rules}; @t([{ a: 2, c: 1 }, {}]) blob A`)).toEqual([
    "DANGER TraitBreakingChange.Update.t A",
  ]);
});

test("diff.contents applies the tags of members to the parts of a value", () => {
  const rules =
    '@trait @tags(["diff.contents", "diff.warning.remove"]) map t { key: String, value: L }; list L { @tags(["diff.danger.const"]) member: Long }';
  const before = `${rules}; @t(a: [1, 2]) blob A; @t(a: [1]) blob B`;
  expect(diff(before, `${rules}; @t(a: [3], b: [1]) blob A; blob B`)).toEqual([
    "DANGER ModifiedTrait.Update.t A",
    "DANGER ModifiedTrait.Remove.t A",
    "WARNING ModifiedTrait.Remove.t B",
  ]);
});

test("the new model's suppressions apply, but not to an error", () => {
  const hide = 'metadata suppressions = [{ id: "RemovedShape", namespace: "zoo" }]';
  expect(diff(`${hide}; blob A; structure B {}`, hide)).toEqual([
    "ERROR RemovedShape B",
    "SUPPRESSED RemovedShape.ScalarShape A",
  ]);
});

test("a rule in code gets the differences", () => {
  const rules = [{ id: "Frozen", check: ({ changed, danger }) => changed.map(({ after }) => danger(after, "frozen")) }];
  expect(diff("blob A; blob B", '@since("1") blob A; blob B', { rules })).toEqual([
    "DANGER Frozen A",
    "NOTE ModifiedTrait.Add.since A",
  ]);
});
