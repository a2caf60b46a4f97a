import { validateModel } from "@swage/validation";
import { diff, modelOf } from "./support";

describe("diffEvaluators", () => {
  const entry = {
    id: "Own",
    message: "m",
    severity: "DANGER",
    appliesTo: "AddedShapes",
    selector: "[trait|since]",
    emitCondition: "ForEachMatch",
  };
  const metadata = (changes) => `metadata diffEvaluators = [${JSON.stringify({ ...entry, ...changes })}]`;
  const own = (changes) =>
    diff(
      '@since("0") long Kept; @since("0") long Gone',
      `${metadata(changes)}; @since("0") long Kept; @since("1") blob A; structure B { @since("1") m: A }`,
    ).filter((event) => /Own|DiffEvaluators/.test(event));

  test.each([
    [{}, ["DANGER Own A", "DANGER Own B$m"]],
    [{ filter: "blob", severity: "NOTE" }, ["NOTE Own A"]],
    [{ appliesTo: "RemovedShapes" }, ["DANGER Own Gone"]],
    [{ emitCondition: "IfAnyMatch" }, ["DANGER Own -"]],
    [{ emitCondition: "IfAnyMatch", filter: "structure" }, []],
    [{ emitCondition: "IfAllMatch" }, []],
    [{ emitCondition: "IfAllMatch", filter: ":not(structure)" }, ["DANGER Own -"]],
    [{ emitCondition: "IfAllMatch", filter: "union" }, []],
  ])("%j", (changes, expected) => expect(own(changes)).toEqual(expected));

  test.each([
    { id: undefined },
    { severity: "LOUD" },
    { appliesTo: "ChangedShapes" },
    { selector: "[" },
    { filter: 1 },
    { filtre: "blob" },
    { emitCondition: undefined },
  ])("%j is reported by diff and by validation", (changes) => {
    expect(own(changes)).toEqual(["ERROR DiffEvaluators -"]);
    const message = expect.stringContaining(Object.keys(changes)[0]);
    expect(validateModel(modelOf(metadata(changes)))).toEqual([
      expect.objectContaining({ severity: "ERROR", message }),
    ]);
  });
});

describe("the security rules", () => {
  const warnings = (before: string, after: string, security = true) =>
    diff(before, after, { security }).filter((event) => /Removed(Auth|Sensitive)/.test(event));
  const service = (traits: string, onOperation = "") =>
    `${traits} service S { resources: [R] }; resource R { operations: [A] }; ${onOperation} operation A {}`;

  test.each([
    [service(""), true],
    [service("@httpBearerAuth", "@optionalAuth"), true],
    [service("@httpBearerAuth", "@auth([])"), true],
    [service("@httpBearerAuth @auth([])"), true],
    [service("@httpBasicAuth"), false],
  ])("auth: %s", (after, warns) => {
    expect(warnings(service("@httpBearerAuth"), after)).toEqual(warns ? ["WARNING RemovedAuth A"] : []);
    expect(warnings(service("@httpBearerAuth"), after, false)).toEqual([]);
    expect(warnings(after, service("@httpBearerAuth"))).toEqual([]);
  });

  const LISTS = "@sensitive string Pin; list A { member: Pin }; list B { member: String }";
  test.each([
    ["@sensitive string Pin", "string Pin", ["Pin"]],
    ["structure P { a: Pin }; @sensitive string Pin", "structure P { a: String }; @sensitive string Pin", ["P$a"]],
    [`structure P { a: A }; ${LISTS}`, `structure P { a: B }; ${LISTS}`, ["P$a"]],
    ["structure P { a: Pin }; @sensitive string Pin", "@sensitive structure P { a: Pin }; string Pin", []],
    ["@sensitive structure P { a: Pin }; string Pin", "structure P { a: Pin }; @sensitive string Pin", []],
    ["@sensitive structure P { a: Long, p: P }", "structure P { a: Long, p: P }", ["P"]],
  ])("%s → %s", (before, after, shapes) => {
    expect(warnings(before, after)).toEqual(shapes.map((shape) => `WARNING RemovedSensitive ${shape}`));
  });
});
