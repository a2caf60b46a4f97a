import { formatEvents, type Rule } from "@swage/validation";
import { brief, idl, validate } from "./support";

const LOOSE = '@pattern("a") string A';

describe("metadata", () => {
  test.each([
    [`@suppress(["PatternTrait"]) ${LOOSE}`, "", "SUPPRESSED PatternTrait A"],
    [`@suppress(["Pattern"]) ${LOOSE}`, "", "WARNING PatternTrait A"],
    [LOOSE, 'metadata suppressions = [{id: "PatternTrait", namespace: "ex"}]', "SUPPRESSED PatternTrait A"],
    [LOOSE, 'metadata suppressions = [{id: "PatternTrait", namespace: "other"}]', "WARNING PatternTrait A"],
    [
      LOOSE,
      'metadata severityOverrides = [{id: "PatternTrait", namespace: "*", severity: "DANGER"}]',
      "DANGER PatternTrait A",
    ],
    ['@suppress(["TraitTarget"]) @required string A', "", "ERROR TraitTarget A"],
    [LOOSE, 'metadata suppressions = [{id: "PatternTrait"}]', "ERROR Model -"],
    ["string A", 'metadata validators = [{name: "Nope"}]', "WARNING UnknownValidator_Nope -"],
    [
      "string a\nblob b",
      'metadata validators = [{name: "CamelCase", id: "Names", severity: "NOTE", selector: "blob"}]',
      "NOTE Names b",
    ],
    ['@metadata(key: "k") string K', "metadata k = 1", "ERROR TypedMetadata.k -"],
    [
      "string A",
      'metadata shapeClosures = [{id: "ex#C", includeNamespaces: ["no"]}]',
      "DANGER ShapeClosure.EmptyNamespace.C -",
    ],
  ])("%j with %j", (body, metadata, expected) => {
    expect(validate(idl(body, metadata)).events.map(brief)).toEqual([expected]);
  });
});

test("an unknown trait is an error only where it looks like a slip, unless all are allowed", () => {
  const text = idl("@sensitve string A\n@acme#owner string B");
  expect(validate(text).events.map(({ severity }) => severity)).toEqual(["ERROR", "WARNING"]);
  expect(validate(text, { allowUnknownTraits: true }).events.map(({ severity }) => severity)).toEqual([
    "WARNING",
    "WARNING",
  ]);
});

describe("an event is at the name or value at fault", () => {
  const http = { "smithy.api#http": { method: "POST", uri: "/", code: 20 } };
  const json = (shapes: object) => JSON.stringify({ smithy: "2.0", shapes }, null, 2);
  test.each([
    [idl('@http(method: "POST", uri: "/", code: 20) operation A {}'), "20)"],
    [idl('@deprecated(since: "1", mesage: "a") string A'), "mesage"],
    [idl("operation A { errors: [Gone] }"), "Gone"],
    [idl("string A", 'metadata suppressions = [{id: 7, namespace: "*"}]'), "7,"],
    [json({ "ex#A": { type: "operation", traits: http } }), "20"],
    [json({ "ex#A": { type: "list", member: { target: "ex#B" } }, "ex#B": { type: "operation" } }), '"ex#B"'],
  ])("%j", (text, start) => {
    const [{ line, column }] = validate(text).events.map(({ location }) => location);
    expect(text.split("\n")[line - 1].slice(column - 1, column - 1 + start.length)).toBe(start);
  });
});

describe("a rule of one's own", () => {
  const run = (check: Rule["check"], body = "string A") =>
    validate(idl(body), { rules: [{ id: "Team", check }] }).events;

  test("selects only the model's shapes, and is suppressed like any other", () => {
    const events = run(({ select, danger }) => {
      for (const shape of select("string")) danger(shape, "no strings", { id: "Team.Strings" });
    }, 'string A\n@suppress(["Team"]) string B');
    expect(events.map(brief)).toEqual(["DANGER Team.Strings A", "SUPPRESSED Team.Strings B"]);
  });

  test("fails the model if it throws or is async", () => {
    expect(run(({ select }) => select("[") as never)).toMatchObject([{ severity: "ERROR", id: "Team" }]);
    expect(run(async () => {})).toMatchObject([
      { severity: "ERROR", message: expect.stringContaining("cannot be async") },
    ]);
  });
});

describe("printing", () => {
  const metadata = 'metadata suppressions = [{id: "EnumShape", namespace: "*", reason: "Old"}]';
  const { events, sources } = validate(idl(`${LOOSE}\r\nenum B { b }`, metadata));

  test("for people, shows the line and a caret, and hides what is suppressed", () => {
    expect(formatEvents(events, { sources })).toMatch(
      /^file1:4:1: warning: .* \[PatternTrait on ex#A\]\n {2}4 \| @pattern\("a"\) string A\n {4}\| \^\n$/,
    );
    expect(formatEvents(events, { sources, severity: "SUPPRESSED" })).toContain("reason: Old");
    expect(formatEvents(events, { sources, color: true })).toContain("\x1b[1;33mwarning:\x1b[0m");
  });

  test("as SARIF, has levels, relative URIs and suppressions", () => {
    const moved = events.map((event) => ({
      ...event,
      location: { ...event.location, file: "/repo/my model/a.smithy" },
    }));
    const physicalLocation = {
      artifactLocation: { uri: "my%20model/a.smithy" },
      region: { startLine: 4, startColumn: 1 },
    };
    expect(JSON.parse(formatEvents(moved, { format: "sarif", root: "/repo" })).runs[0].results).toMatchObject([
      { ruleId: "PatternTrait", level: "warning", locations: [{ physicalLocation }] },
      { ruleId: "EnumShape", suppressions: [{ kind: "inSource", justification: "Old" }] },
    ]);
  });
});
