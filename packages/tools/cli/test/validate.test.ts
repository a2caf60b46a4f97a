import { readFileSync } from "node:fs";
import { scratch, swage } from "./support";

const { save } = scratch();
const docs = readFileSync("docs/validation.md", "utf8");
const example = (language: string, marker: string) =>
  [...docs.matchAll(/^```(\w+)\n(.*?)^```/gms)].find(([, kind, code]) => kind === language && code.includes(marker))[2];

const MODEL = `namespace ex
@httpBearerAuth service Safe { operations: [Locked, Open, Excused] }
service Bare { operations: [Naked] }
operation Locked {}
operation Naked {}
@auth([]) operation Open {}
@suppress(["NeedsAuth"]) @optionalAuth operation Excused {}`;

async function events(...argv: string[]) {
  const { code, stdout } = await swage(["validate", ...argv, "--format", "json"]);
  return [code, ...JSON.parse(stdout).map(({ severity, id, shapeId }) => `${severity} ${id} ${shapeId}`)];
}

describe("the docs' rule that every operation needs auth", () => {
  const expected = [1, "DANGER NeedsAuth ex#Naked", "DANGER NeedsAuth ex#Open", "SUPPRESSED NeedsAuth ex#Excused"];
  const model = save("model.smithy", `$version: "2"\n${MODEL}`);
  const rule = save("auth.ts", example("ts", "NeedsAuth"));

  test("works as a selector", async () => {
    expect(await events(save("selector.smithy", example("smithy", "EmitEachSelector") + MODEL))).toEqual(expected);
  });

  test("works as TypeScript, named by a flag or in the build file", async () => {
    expect(await events(model, "--rule", rule)).toEqual(expected);
    const config = save("build.json", '{"sources": ["model.smithy"], "swage": {"rules": ["auth.ts"]}}');
    expect(await events("--config", config)).toEqual(expected);
  });

  test("a file that exports no rule is an error that names it", async () => {
    const { code, stderr } = await swage(["validate", model, "--rule", save("none.cjs", "module.exports = 1")]);
    expect([code, stderr]).toEqual([1, expect.stringMatching(/none\.cjs: error: .*must be a rule/)]);
  });
});

test("JSON has every field of every event, and --severity hides events but not the verdict", async () => {
  const file = save("loose.smithy", '$version: "2"\nnamespace ex\n@pattern("a") string A');
  const event = {
    severity: "WARNING",
    id: "PatternTrait",
    shapeId: "ex#A",
    message: expect.any(String),
    file,
    line: 3,
    column: 1,
  };
  expect(JSON.parse((await swage(["validate", file, "--format", "json"])).stdout)).toEqual([event]);
  expect(await events(file, "--severity", "error", "--strict")).toEqual([1]);
  expect(await events("absent.smithy")).toEqual([1, "ERROR Model null"]);
  expect((await swage(["validate", file], { isTTY: true })).stderr).toContain("\x1b[");
  expect((await swage(["validate", file], { isTTY: true, env: { NO_COLOR: "1" } })).stderr).not.toContain("\x1b[");
  expect((await swage(["validate", file, "--format", "xml"])).code).toBe(2);
});
