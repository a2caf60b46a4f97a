import { assembleModel, runRule } from "@swage/model";
import { LINTERS } from "../src/linters/list";
import { SettingError, Settings } from "../src/settings";

const configure = (name: string, settings: object) =>
  LINTERS.find((linter) => linter.name === name).configure(new Settings(settings));

function events(name: string, settings: object, body: string) {
  const model = assembleModel([
    { file: "test.smithy", text: `$version: "2"\nnamespace zoo\n${body.replaceAll("; ", "\n")}` },
  ]);
  return runRule({ id: name, check: configure(name, settings) }, model);
}

test.each([
  [
    "AbbreviationName",
    { allowedAbbreviations: ["aws"] },
    "structure XMLPen { penID: String, AWSKey: String }; enum Kind { BIG_CAT }",
    "XMLPen XMLPen$penID",
  ],
  [
    "CamelCase",
    {},
    "string low; @trait string High; structure P { A: low, B: low, c: low }; list L { member: low }",
    "High P$c low",
  ],
  ["CamelCase", { memberNames: "lower" }, "structure P { A: String, B: String, c: String }", "P$A P$B"],
  [
    "CamelCase",
    {},
    'service S { errors: [E] }; @error("client") structure E { Why: String }; structure P { a: String, b: String }',
    "",
  ],
  [
    "InputOutputStructureReuse",
    {},
    "operation A { input: P }; operation B { input := {}, output := {} }; structure P {}",
    "P",
  ],
  [
    "MissingClientOptionalTrait",
    { onRequiredOrDefault: true },
    "structure P { @required a: String, b: Long = 1; @required @clientOptional c: String }",
    "P$a P$b",
  ],
  [
    "MissingClientOptionalTrait",
    { onRequiredStructureOrUnion: true },
    "structure P { @required a: String, @required b: Q }; structure Q {}",
    "P$b",
  ],
  [
    "MissingPaginatedTrait",
    {},
    "operation ListPens {}; operation Listen {}; operation Find { input := { NextToken: String } }",
    "Find ListPens",
  ],
  [
    "MissingPaginatedTrait",
    {},
    "operation GetAll { output := { all: L } }; operation GetOne {}; list L { member: String }",
    "GetAll",
  ],
  [
    "MissingSensitiveTrait",
    {},
    "string Password; string Bankruptcy; @sensitive string Ssn; structure P { ssn: Ssn, bankerBank: String }",
    "P$bankerBank Password",
  ],
  [
    "MissingSensitiveTrait",
    { terms: ["gate code"], excludeDefaults: true },
    "string Password; string GATE_CODE2; string Gatecode",
    "GATE_CODE2 Gatecode",
  ],
  ["RepeatedShapeName", {}, "structure Pen { pen: String, penSize: Long, size: Long }", "Pen$pen Pen$penSize"],
  ["RepeatedShapeName", { exactMatch: true }, "union Pen { pen: String, penSize: Long }", "Pen$pen"],
  ["StutteredShapeName", {}, "structure Pen { penSize: Long }", "Pen$penSize"],
  [
    "ReservedWords",
    { reserved: [{ words: ["yak*", "*ox", "string"] }] },
    "string Yaks; string Fox; string Foxes; string MyYak",
    "Fox Yaks",
  ],
  [
    "ReservedWords",
    { reserved: [{ terms: ["red fox"], selector: "member" }] },
    "structure RedFox { aRedFox: String, redFoxes: String }",
    "RedFox$aRedFox",
  ],
  [
    "ShouldHaveUsedTimestamp",
    {},
    "long FedAt; string Cat; timestamp BornOn; structure P { born_on: String, date: BornOn, timer: Long }",
    "FedAt P$born_on",
  ],
  ["ShouldHaveUsedTimestamp", { additionalPatterns: ["(?i)ex|expiry"] }, "string Expiry; string Extra", "Expiry"],
  [
    "StandardOperationVerb",
    { verbs: ["Get"], prefixes: ["Batch"] },
    "operation BatchGetPen {}; operation Batch {}; operation MakePen {}",
    "Batch MakePen",
  ],
  [
    "UnreferencedShape",
    {},
    '@pal("zoo#Named") service S {}; @trait @idRef string pal; string Named; structure Lost { a: Too }; string Too',
    "Lost Too",
  ],
  ["UnreferencedShape", { rootShapeSelector: "list" }, "list L { member: A }; string A; string B", "B"],
  ["EmitEachSelector", { selector: "string" }, "string A; blob B", "A"],
  ["EmitEachSelector", { selector: "string", bindToTrait: "smithy.api#since" }, 'string A; @since("1") string B', "B"],
  ["EmitNoneSelector", { selector: "blob" }, "string A", "-"],
  ["EmitNoneSelector", { selector: "blob" }, "blob A", ""],
])("%s %j", (name, settings, body, expected) => {
  expect(
    events(name, settings, body)
      .map(({ shapeId = "zoo#-" }) => shapeId.slice(4))
      .sort()
      .join(" "),
  ).toBe(expected);
});

test("EmitEachSelector fills in its template for each match", () => {
  const settings = {
    selector: "service $s(*) ~> operation",
    messageTemplate: "@{id|name} of @{var|s|id|name|(first)}",
  };
  const found = events(
    "EmitEachSelector",
    settings,
    "service A { operations: [Op] }; service B { operations: [Op] }; operation Op {}",
  );
  expect(found.map(({ severity, message }) => `${severity} ${message}`)).toEqual(["DANGER Op of A", "DANGER Op of B"]);
});

test("NoninclusiveTerms reads names, namespaces, values and free keys", () => {
  const found = events(
    "NoninclusiveTerms",
    { terms: { zoo: [] } },
    '@externalDocumentation(Master: "https://a.test/whitelist") string SlaveId',
  );
  expect(found.map(({ id }) => id.replace("NoninclusiveTerms.", ""))).toEqual([
    "Namespace.zoo.zoo",
    "Shape.slave",
    "Trait.master.externalDocumentation.Master/key",
    "Trait.whitelist.externalDocumentation.Master",
  ]);
});

test.each([
  ["EmitEachSelector", {}, "`selector` is missing"],
  ["EmitEachSelector", { selector: "list [" }, "column 7"],
  ["EmitEachSelector", { selector: "*", messageTemplate: "@{id" }, "`messageTemplate` cannot be read"],
  ["EmitEachSelector", { selector: "*", bindToTrait: "since" }, "absolute shape id"],
  ["CamelCase", { memberNames: "snake" }, "must be one of"],
  ["MissingSensitiveTrait", { excludeDefaults: true }, "nothing to look for"],
  ["MissingSensitiveTrait", { terms: ["two  spaces"] }, "one space"],
  ["NoninclusiveTerms", { excludeDefaults: true }, "nothing to look for"],
  ["ReservedWords", { reserved: [{ words: ["a*b"] }] }, "only at its ends"],
  ["ShouldHaveUsedTimestamp", { additionalPatterns: ["a)("] }, "cannot be read"],
  ["StandardOperationVerb", {}, "must have an entry"],
  ["UnreferencedShape", { root: "list" }, "is unknown"],
])("%s refuses %j", (name, settings, message) => {
  expect(() => configure(name, settings)).toThrow(SettingError);
  expect(() => configure(name, settings)).toThrow(message);
});
