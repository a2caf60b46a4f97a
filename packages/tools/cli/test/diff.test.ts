import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { scratch, swage } from "./support";

const { folder, save } = scratch();
const idl = (body: string) => `$version: "2"\nnamespace pets\n${body}\n`;
const before = save("old.smithy", idl("structure Pet { name: String, age: Long }"));
const after = save("new.smithy", idl('@documentation("a | <b> @you `c`") structure Pet { name: String }'));

test("text quotes the old model for what was removed, and a break fails the command", async () => {
  const { code, stdout } = await swage(["diff", "--old", before, "--new", after]);
  expect(code).toBe(1);
  expect(stdout).toContain(
    "old.smithy:3:31: error: the member Pet$age was removed [RemovedShape on pets#Pet$age]\n  3 | structure Pet",
  );
  expect(stdout).toMatch(/break the model's users: 1 error, 1 note\n$/);
  expect(await swage(["diff", "--old", before, before])).toEqual({ code: 0, stdout: "No differences\n", stderr: "" });
});

test("Markdown keeps a model's text from being markup or a mention", async () => {
  const { stdout } = await swage(["diff", "--old", before, "--new", after, "--format", "markdown"]);
  expect(stdout).toContain("| ERROR | `pets#Pet$age` | the member `Pet$age` was removed | `RemovedShape` |");
  expect(stdout).toContain("<details><summary>Notes and suppressed events (1)</summary>");
  expect(stdout).toContain('`@documentation` was added: "a `\\|` `<b>` `@you` `` `c`" ``');
});

test("a model that does not load is an event in JSON", async () => {
  const { code, stdout } = await swage([
    "diff",
    "--old",
    save("bad.smithy", idl("strcture Pet {}")),
    "--new",
    after,
    "--format",
    "json",
  ]);
  expect([code, JSON.parse(stdout)[0]]).toEqual([1, expect.objectContaining({ severity: "ERROR", line: 3 })]);
});

test("the old model must be named", async () => {
  expect(await swage(["diff", "--new", after])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("--old PATH or --git REF"),
  });
});

describe("--git", () => {
  const root = join(folder, "repo");
  const at = (path: string) => join(root, path);
  const git = (...args: string[]) =>
    `${execFileSync("git", ["-C", root, "-c", "user.name=t", "-c", "user.email=t@example.test", "-c", "commit.gpgsign=false", ...args])}`;
  function put(path: string, text: string) {
    mkdirSync(dirname(at(path)), { recursive: true });
    writeFileSync(at(path), text);
  }
  async function changes(...args: string[]) {
    const { stdout, stderr } = await swage(["diff", ...args, "--format", "json"]);
    expect(stderr).toBe("");
    return JSON.parse(stdout).map(({ id, shapeId }) => `${id} ${shapeId}`);
  }

  beforeAll(() => {
    put(".gitignore", "vendor\n");
    git("init", "-q");
    git("add", ".");
    git("commit", "-qm", "Start");
    put("vendor/id.smithy", idl("string Id"));
    put("common/tag.smithy", idl("structure Tag {}"));
    put("api/my mödel/pet.smithy", idl("structure Pet { id: Id }"));
    put("api/my mödel/toy.smithy", idl("structure Toy {}"));
    put("api/my mödel/package.json", "{}");
    symlinkSync("../../common", at("api/my mödel/common"));
    put("api/smithy-build.json", '{ "version": "1.0", "sources": ["my mödel"], "imports": ["../vendor"] }');
    git("add", ".");
    git("commit", "-qm", "Add the model");
    renameSync(at("api/my mödel"), at("api/model"));
    rmSync(at("api/model/toy.smithy"));
    put("common/tag.smithy", idl("structure Tag { a: Long }"));
    put("api/smithy-build.json", '{ "version": "1.0", "sources": ["model"], "imports": ["../vendor"] }');
  });

  test("reads what the commit's own build file listed, and changes nothing", async () => {
    const state = () => [
      readFileSync(at(".git/index")),
      git("--no-optional-locks", "status", "--porcelain"),
      git("worktree", "list"),
      git("reflog"),
    ];
    const earlier = state();
    expect(await changes("--git", "HEAD", "--config", at("api/smithy-build.json"))).toEqual([
      "RemovedShape pets#Toy",
      "AddedShape pets#Tag$a",
    ]);
    expect(state()).toEqual(earlier);
  });

  test("names the commit in the place of what was removed", async () => {
    const { stdout } = await swage([
      "diff",
      "--git",
      "HEAD",
      "--old",
      at("api/my mödel/toy.smithy"),
      "--new",
      at("common"),
    ]);
    expect(stdout).toContain("HEAD:api/my mödel/toy.smithy:3:");
  });

  test("everything is new beside a commit from before the model", async () => {
    expect(await changes("--git", "HEAD~1", at("common"))).toEqual(["AddedShape pets#Tag"]);
  });

  test.each(["no-such-branch", "--output=x"])("says that %s is no commit", async (ref) => {
    expect(await swage(["diff", `--git=${ref}`, at("common")])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(`has no commit ${ref}`),
    });
  });
});
