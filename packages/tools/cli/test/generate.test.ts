import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { modelChanges } from "@swage/build";
import { folders } from "../../../../test-support/folders";
import { swage } from "./support";

const folderOf = folders();
const MODEL = `$version: "2"
namespace example
@aws.protocols#awsJson1_0 service Shop { operations: [Buy, Audit] }
@aws.protocols#awsJson1_0 service Bank { operations: [Pay, Audit] }
operation Buy {}
operation Pay {}
@tags(["staff"]) operation Audit {}`;
const PUBLIC = { transforms: [{ name: "excludeShapesByTag", args: { tags: ["staff"] } }] };

async function generate(buildFile, ...args) {
  const root = folderOf({
    "model/a.smithy": MODEL,
    "smithy-build.json": JSON.stringify({ sources: ["model"], ...buildFile }),
  });
  const { stdout, ...result } = await swage(["generate", "--config", join(root, "smithy-build.json"), ...args]);
  const files = [...stdout.matchAll(/^Wrote (.*)/gm)].map(([, file]) => file);
  const operationsIn = (file) =>
    /withOperations\(baseService, \{([^}]*)/.exec(readFileSync(file, "utf8"))[1].match(/\w+/g).sort().join();
  return {
    ...result,
    wrote: Object.fromEntries(files.map((file) => [relative(root, file).replaceAll("\\", "/"), operationsIn(file)])),
  };
}

describe("generate with no --out", () => {
  const buildFile = {
    plugins: { swage: { service: "Shop", out: "src/shop.ts" } },
    projections: { open: { ...PUBLIC, plugins: { "swage::bank": { service: "example#Bank" } } } },
  };

  test("does what each plugin says, in its projection", async () => {
    const wrote = { "src/shop.ts": "Audit,Buy", "build/smithy/open/bank/index.ts": "Pay" };
    expect(await generate(buildFile)).toEqual({ code: 0, stderr: "", wrote });
    expect((await generate(buildFile, "--service", "Shop")).wrote).toEqual({ "src/shop.ts": "Audit,Buy" });
    expect(Object.values((await generate(buildFile, "--projection", "open")).wrote)).toEqual(["Pay"]);
    const checked = await generate(buildFile, "--check");
    expect([checked.code, checked.wrote, checked.stderr.match(/is stale/g).length]).toEqual([1, {}, 2]);
  });

  test("stands in for Java's generators", async () => {
    const java = { service: "example#Shop", package: "shop" };
    const plugins = { "typescript-client-codegen": java, "typescript-ssdk-codegen": java, "java-codegen": {} };
    const { wrote } = await generate({ projections: { open: { ...PUBLIC, plugins } } });
    expect(wrote).toEqual({ "build/smithy/open/swage/Shop/index.ts": "Buy" });
  });

  test("writes every service where the build file names no plugin, and says what it assumed", async () => {
    const { wrote, stderr } = await generate({ sources: undefined });
    expect(Object.keys(wrote)).toEqual(["Bank", "Shop"].map((name) => `build/smithy/source/swage/${name}/index.ts`));
    expect(stderr).toMatch(/lists no "sources".*\n.*has no plugin "swage"/);
  });

  const shop = { service: "Shop", out: "a" };
  test.each([
    [
      { swage: { out: "a" } },
      [],
      1,
      /smithy-build.json:1:\d+: error: The model has several services.*setting "service"/,
    ],
    [{ swage: { service: "Shop", outDir: "a" } }, [], 1, /error: the plugin "swage" has no setting "outDir"/],
    [{ swage: { ...shop, split: "yes" } }, [], 1, /smithy-build.json:1:\d+: error: .*split/],
    [{ swag: shop }, [], 1, /unknown plugin "swag"/],
    [{ "swage::a": shop, "swage::b": shop }, [], 1, /two plugins write to/],
    [{ swage: shop }, ["--projection", "x"], 2, /has no projection "x". It has source/],
    [{ swage: shop }, ["--service", "Bank"], 2, /generates no service Bank/],
    [{ swage: shop }, ["--watch", "--check"], 2, /cannot go with/],
  ])("refuses %j with %j", async (plugins, args, code, message) => {
    expect(await generate({ plugins }, ...args)).toEqual({ code, stderr: expect.stringMatching(message), wrote: {} });
  });
});

test("--out with --projection writes that projection's service", async () => {
  const out = join(folderOf(), "bank.ts");
  const { wrote } = await generate({ projections: { open: PUBLIC } }, "--projection", "open", "-s", "Bank", "-o", out);
  expect(Object.values(wrote)).toEqual(["Pay"]);
});

test("a watch follows a build file that is mended to the files that it then names", async () => {
  const root = folderOf({ "smithy-build.json": "{", "api/a.smithy": MODEL });
  const stop = new AbortController();
  const changes = modelChanges({ config: join(root, "smithy-build.json") }, stop.signal);
  await changes.next();
  for (const [name, text] of [
    ["smithy-build.json", '{"sources": ["api"]}'],
    ["api/new.smithy", ""],
  ]) {
    writeFileSync(join(root, name), text);
    expect((await changes.next()).done).toBe(false);
  }
  writeFileSync(join(root, "api/generated.ts"), "");
  setTimeout(() => stop.abort(), 400);
  expect((await changes.next()).done).toBe(true);
});

test("call needs --service only where several services have the operation", async () => {
  const model = join(folderOf({ "a.smithy": MODEL }), "a.smithy");
  expect((await swage(["call", model, "pay", "--dry-run"])).stdout).toContain("x-amz-target: Bank.Pay");
  const stderr = expect.stringContaining("Audit is in example#Shop and example#Bank. Choose one with --service");
  expect(await swage(["call", model, "Audit", "--dry-run"])).toMatchObject({ code: 2, stderr });
});

describe("init", () => {
  test("adds to a package.json, and keeps what it has", async () => {
    const own = {
      name: "mine",
      scripts: { start: "mine", test: 'echo "Error: no test specified"' },
      dependencies: { tsx: "1" },
    };
    const root = folderOf({
      "package.json": `\ufeff${JSON.stringify(own, null, "\t").replaceAll("\n", "\r\n")}`,
      "tsconfig.json": "mine",
    });
    expect(await swage(["init", root])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("npm run lamps:start"),
      stderr: "",
    });
    const read = (name) => readFileSync(join(root, name), "utf8");
    expect(read("package.json")).toContain('\r\n\t"name": "mine"');
    const { scripts, dependencies, devDependencies } = JSON.parse(read("package.json"));
    expect([scripts.start, scripts.test, dependencies.tsx, devDependencies.tsx]).toEqual([
      "mine",
      expect.stringContaining("tsx --test"),
      "1",
      undefined,
    ]);
    expect(read("tsconfig.json")).toBe("mine");
    expect(read("src/generated/index.ts")).toContain("export const GetLamp");
    expect((await swage(["validate", join(root, "model"), "--strict"])).code).toBe(0);
  });

  test.each([
    ["src/server.ts", "mine", "would replace"],
    ["package.json", "{", "package.json:1:2"],
  ])("writes nothing past %s", async (name, text, message) => {
    const root = folderOf({ [name]: text });
    expect(await swage(["init", root])).toMatchObject({ code: 1, stderr: expect.stringContaining(message) });
    expect(existsSync(join(root, "model"))).toBe(false);
  });
});

test.each([
  ["structure note {}\napply Buy @note", 0, "warning: example#note is not a trait"],
  ['@trait integer rank\napply Buy @rank("high")', 0, "warning: @example#rank must be"],
  ["structure Spare { money: bank.shared#Money }", 0, "bank.shared#Money, but no service uses it"],
  ["operation Spare { errors: [bank.shared#Broke] }", 0, "bank.shared#Broke, but no service uses it"],
  ["structure Spare { money: Mony }", 1, "error: example#Spare$money targets the unknown shape"],
  ["service Till { operations: [bank.shared#Count] }", 1, "error: the operation of example#Till targets the unknown"],
])("a fault stops generate only if a client may depend on it: %j", async (text, code, message) => {
  const root = folderOf({ "a.smithy": `${MODEL}\n${text}` });
  const result = await swage([
    "generate",
    root,
    "--service",
    "Shop",
    "--out",
    join(root, "shop.ts"),
    "--omit-internal",
  ]);
  expect(result).toMatchObject({ code, stderr: expect.stringContaining(message) });
});
