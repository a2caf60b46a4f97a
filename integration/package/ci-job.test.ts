import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

const root = mkdtempSync(join(tmpdir(), "swage-ci-"));
const summary = join(root, "summary.md");
afterAll(() => rmSync(root, { recursive: true }));

const steps = [...readFileSync("docs/diff.md", "utf8").matchAll(/- run: npx (swage .*)/g)].map(([, step]) => step);

function shell(command: string) {
  const env = {
    ...process.env,
    NODE: process.execPath,
    CLI: resolve("dist/node/cli.js"),
    GITHUB_BASE_REF: "main",
    GITHUB_STEP_SUMMARY: summary,
  };
  return spawnSync("sh", ["-c", `swage() { "$NODE" "$CLI" "$@"; }; ${command}`], { cwd: root, env, encoding: "utf8" });
}

function saveModel(members: string) {
  writeFileSync(join(root, "model/pet.smithy"), `$version: "2"\n\nnamespace pets\n\nstructure Pet {\n${members}\n}\n`);
}

beforeAll(() => {
  const git = (...args: string[]) =>
    execFileSync(
      "git",
      ["-c", "user.name=t", "-c", "user.email=t@example.test", "-c", "commit.gpgsign=false", ...args],
      { cwd: root },
    );
  mkdirSync(join(root, "model"));
  writeFileSync(join(root, "smithy-build.json"), '{ "version": "1.0", "sources": ["model"] }');
  saveModel("    name: String");
  git("init", "-q");
  git("add", ".");
  git("commit", "-qm", "Add the model");
  git("update-ref", "refs/remotes/origin/main", "HEAD");
});

test.each([
  ["a compatible change", "    name: String\n    age: Integer", undefined, "AddedShape"],
  ["a badly formatted file", "  name:String", "format", ""],
  ["an invalid model", "    name: Strong", "validate", ""],
  ["a breaking change", "    name: Integer", "diff", "| ERROR | `pets#Pet$name` |"],
])("the CI job of the docs, on %s", (_, members, failing, reported) => {
  saveModel(members);
  writeFileSync(summary, "");
  expect(steps.map((step) => step.split(" ")[1])).toEqual(["format", "validate", "diff"]);
  expect(steps.find((step) => shell(step).status !== 0)?.split(" ")[1]).toBe(failing);
  expect(readFileSync(summary, "utf8")).toContain(reported);
});
