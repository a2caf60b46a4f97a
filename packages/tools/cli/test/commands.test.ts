import { readFileSync } from "node:fs";
import { join } from "node:path";
import { MODEL, scratch, swage } from "./support";

const { folder, save } = scratch();
const HEAD = '$version: "2"\nnamespace example\n';

describe("the command line", () => {
  test.each(["generate", "validate", "ast", "call", "test"])("has help for %s", async (name) => {
    const help = await swage([name, "--help"]);
    expect(help).toEqual({ code: 0, stdout: expect.stringContaining(`Usage: swage ${name} `), stderr: "" });
    expect(await swage(["help", name])).toEqual(help);
    expect((await swage(["--help"])).stdout).toContain(`  ${name} `);
  });

  test("prints the version", async () => {
    expect(await swage(["--version"])).toEqual({ code: 0, stdout: "1.2.3\n", stderr: "" });
  });

  test.each([
    [[], "Usage: swage COMMAND"],
    [["constructor"], "Unknown command constructor"],
    [["ast", MODEL, "--flaten"], "Unknown option --flaten\nSee `swage ast --help`."],
    [["ast", MODEL, "--flatten=no"], "--flatten takes no value"],
    [["ast"], "Name the model's files or folders"],
    [["generate", MODEL], "--out DIR"],
    [["generate", MODEL, "--out", "--check"], "--out needs a value"],
    [["generate", MODEL, "-o", "a", "--output", "b"], "--out is given twice"],
    [["generate", MODEL, "-o", folder, "--service", "Shop"], "Name one of example.depot#Depot with --service"],
    [["test", MODEL, "--filter", "("], "--filter: Invalid regular expression"],
  ])("refuses %j", async (argv, message) => {
    expect(await swage(argv)).toEqual({ code: 2, stdout: "", stderr: expect.stringContaining(message) });
  });

  test("shows a stack only with SWAGE_DEBUG", async () => {
    const argv = ["validate", "absent.smithy"];
    const stderr = "absent.smithy: error: there is no such file or folder\n";
    expect(await swage(argv)).toEqual({ code: 1, stdout: "", stderr });
    expect((await swage(argv, { env: { SWAGE_DEBUG: "1" } })).stderr).toContain("    at ");
  });
});

test("generate writes a client, and --check tells whether it is stale", async () => {
  const argv = ["generate", MODEL, "--out", join(folder, "depot")];
  expect(await swage([...argv, "--check"])).toEqual({
    code: 1,
    stdout: "",
    stderr: expect.stringContaining("is stale"),
  });
  expect(await swage(argv)).toEqual({ code: 0, stdout: `Wrote ${join(folder, "depot", "index.ts")}\n`, stderr: "" });
  expect(await swage([...argv, "--check"])).toMatchObject({ code: 0, stdout: expect.stringContaining("up to date") });
});

test("validate reports every problem, and fails on warnings only with --strict", async () => {
  const broken = await swage(["validate", save("broken.smithy", `${HEAD}structure A {\n b: B\n c: C\n}`)]);
  expect(broken).toMatchObject({ code: 1, stdout: "" });
  expect(broken.stderr.match(/broken\.smithy:\d+/g)).toEqual(["broken.smithy:4", "broken.smithy:5"]);
  const odd = save("odd.smithy", `${HEAD}@elsewhere#marker\nstring A`);
  expect(await swage(["validate", odd])).toEqual({
    code: 0,
    stdout: "The model is valid, with 1 warning\n",
    stderr: expect.stringContaining("odd.smithy:3:"),
  });
  expect(await swage(["validate", odd, "--strict"])).toMatchObject({ code: 1, stdout: "" });
});

test("ast prints the model that a build file names, with every digit", async () => {
  save("big.smithy", `${HEAD}@range(max: 9223372036854775807)\nlong Big`);
  const { code, stdout } = await swage(["ast", "--config", save("build.json", '{"sources": ["big.smithy"]}')]);
  expect([code, Object.keys(JSON.parse(stdout).shapes)]).toEqual([0, ["example#Big"]]);
  expect(stdout).toContain("9223372036854775807");
});

test("test fails when a case fails, and when none ran", async () => {
  const junit = join(folder, "reports", "junit.xml");
  const all = await swage(["test", MODEL, "--junit", junit]);
  expect(all).toMatchObject({ code: 1, stdout: expect.stringContaining("FAIL WrongOnPurpose") });
  expect(readFileSync(junit, "utf8")).toContain('tests="2" failures="1"');
  expect(await swage(["test", MODEL, "--filter", "^Right"])).toMatchObject({ code: 0, stderr: "" });
  expect((await swage(["test", MODEL, "--junit", folder])).stderr).toContain(`${folder} cannot be written`);
  const none = await swage(["test", MODEL, "--filter", "Nothing"]);
  expect(none).toEqual({ code: 1, stdout: "", stderr: expect.stringContaining("No case ran") });
});
