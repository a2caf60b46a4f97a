import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { modelPaths } from "@swage/build-file";
import { assembleModel } from "@swage/model";
import { generate } from "../src";

const HEAD = '$version: "2"\nnamespace example\n';
const SHOP = `${HEAD}
@aws.protocols#awsJson1_0
service Shop { operations: [Buy, Audit, Trace], resources: [Vault], errors: [Meltdown] }
operation Buy {
  input := { item: String, size: Size, @internal discount: Integer, secrets: Secrets }
}
enum Size { SMALL, @internal HUGE }
list Secrets { member: Secret }
@internal structure Secret {}
@internal operation Audit {}
operation Trace { input: Secret }
@internal resource Vault { operations: [Unlock] }
operation Unlock {}
@internal @error("server") structure Meltdown {}`;

const modelOf = (text: string) => assembleModel([{ file: "model.smithy", text }]);
const model = modelOf(SHOP);
let folder: string;
let out: string;

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "swage codegen "));
  out = join(folder, "src", "shop");
});
afterEach(() => rmSync(folder, { recursive: true }));

function save(name: string, content: string | Uint8Array) {
  const file = join(folder, name);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
  return file;
}

const source = () => readFileSync(join(out, "index.ts"), "utf8");

describe("the output", () => {
  test("is written once, whatever the order of the model's shapes", async () => {
    expect(await generate({ model, out })).toEqual({ file: join(out, "index.ts"), status: "written", warnings: [] });
    const ast = model.toAst();
    const shapes = Object.fromEntries(Object.entries(ast.shapes as object).reverse());
    const reversed = save("model.json", JSON.stringify({ ...ast, shapes }));
    expect(await generate({ model: reversed, out })).toMatchObject({ status: "unchanged" });
  });

  test("is found stale by a check, which writes nothing", async () => {
    expect(await generate({ model, out, check: true })).toMatchObject({ status: "stale" });
    expect(existsSync(out)).toBe(false);
    await generate({ model, out });
    const before = source();
    const changed = modelOf(SHOP.replace("item:", "article:"));
    expect(await generate({ model: changed, out, check: true })).toMatchObject({ status: "stale" });
    expect(source()).toBe(before);
    expect(await generate({ model: changed, out })).toMatchObject({ status: "written" });
    expect(source()).toContain("article?: string");
  });

  test("is not stale for having CRLF or a byte-order mark", async () => {
    await generate({ model, out });
    save("src/shop/index.ts", `\ufeff${source().replaceAll("\n", "\r\n")}`);
    expect(await generate({ model, out, check: true })).toMatchObject({ status: "unchanged" });
  });

  test("never replaces or removes another's file", async () => {
    save("src/shop/mine.ts", "mine");
    await generate({ model, out });
    expect(readdirSync(out).sort()).toEqual(["index.ts", "mine.ts"]);
    save("src/shop/index.ts", "also mine");
    await expect(generate({ model, out })).rejects.toThrow("was not written by swage");
    expect(source()).toBe("also mine");
    await expect(generate({ model, out: join(out, "mine.ts") })).rejects.toThrow("mine.ts was not written by swage");
    await expect(generate({ model, out: join(out, "mine.ts/x") })).rejects.toThrow("x is not a folder");
  });

  test("is a file if it is named like one, unless a folder has that name", async () => {
    const file = join(out, "api.ts");
    expect(await generate({ model, out: file })).toMatchObject({ file, status: "written" });
    expect(readFileSync(file, "utf8")).toContain("export const service");
    const old = dirname(save("old.ts/mine.ts", ""));
    expect((await generate({ model, out: old })).file).toBe(join(old, "index.ts"));
    await expect(generate({ model, out: join(out, "api.d.ts") })).rejects.toThrow("would hold only types");
  });
});

describe("split output", () => {
  const files = () =>
    readdirSync(out, { recursive: true })
      .map(String)
      .filter((name) => /\./.test(name))
      .sort();
  const operations = (...names) => names.map((name) => join("operations", `${name}.ts`));

  test("loses the parts that the model no longer has, and no other file", async () => {
    save("src/shop/operations/mine.ts", "mine");
    await generate({ model, out, split: true });
    const all = operations("Audit", "Buy", "Trace", "Unlock", "mine");
    expect(files()).toEqual(["index.ts", ...all, "service.ts", "shapes.ts"]);
    const options = { model, out, split: true, omitInternal: true };
    await generate(options);
    expect(files()).toEqual(["index.ts", ...operations("Buy", "mine"), "service.ts"]);
    save("src/shop/operations/Old.ts", readFileSync(join(out, "service.ts")));
    expect(await generate({ ...options, check: true })).toMatchObject({ status: "stale" });
    await generate({ model, out });
    expect(files()).toEqual(["index.ts", ...operations("mine")]);
  });

  test("is not begun if one of its files is another's", async () => {
    save("src/shop/service.ts", "mine");
    await expect(generate({ model, out, split: true })).rejects.toThrow("service.ts was not written by swage");
    expect(files()).toEqual(["service.ts"]);
  });

  test.each([
    ["api.ts", undefined, "./api/service.js"],
    ["api.mts", "ts", "./api/service.mts"],
    ["index.ts", "none", "./service"],
  ])("for %s with the extension %s imports %s", async (name, importExtension, expected) => {
    const { file } = await generate({ model, out: join(out, name), split: true, importExtension });
    expect(readFileSync(file, "utf8")).toContain(`export * from "${expected}";`);
  });
});

describe("options", () => {
  test("omitInternal leaves out internal shapes, and what needs them", async () => {
    const hidden = ["Audit", "Trace", "Unlock", "Meltdown", "Secret", "secrets", "discount", "HUGE"];
    await generate({ model, out });
    expect(hidden.filter((name) => source().includes(name))).toEqual(hidden);
    await generate({ model, out, omitInternal: true });
    expect(hidden.filter((name) => source().includes(name))).toEqual([]);
    expect(source()).toContain('export type Size = "SMALL" | (string & {});');
  });

  test("omitInternal warns of a required input member that it leaves out", async () => {
    const strict = modelOf(SHOP.replace("@internal discount", "@required @internal discount"));
    const { warnings } = await generate({ model: strict, out, omitInternal: true });
    expect(warnings).toMatchObject([{ message: "example#BuyInput$discount is required, but is left out as internal" }]);
  });

  test("service picks one of several, and one with no protocol gets a warning", async () => {
    const two = modelOf(`${HEAD}service A {}\nservice B {}`);
    await expect(generate({ model: two, out })).rejects.toThrow("example#A, example#B");
    const { warnings } = await generate({ model: two, out, service: "B" });
    expect(warnings).toMatchObject([
      { message: expect.stringContaining("none of the protocols"), location: { line: 4 } },
    ]);
    expect(source()).toContain('s.service("example#B"');
  });

  test("an unknown or missing one is an error", async () => {
    await expect(generate({ model, out, outDir: out } as never)).rejects.toThrow('Unknown option "outDir"');
    await expect(generate({ model } as never)).rejects.toThrow("needs the option out");
  });
});

describe("smithy-build.json", () => {
  const CONFIG = '{\n // "sources": ["no"],\n "sources": ["model//a"], /* and */ "imports": ["../b.json"]\n}';

  test.each([
    ["UTF-8", Buffer.from(CONFIG)],
    ["UTF-16 with CRLF", Buffer.from(`\ufeff${CONFIG.replaceAll("\n", "\r\n")}`, "utf16le")],
  ])("names the model, relative to itself, in %s", async (_, bytes) => {
    const file = save("api/smithy-build.json", bytes);
    expect(await modelPaths([file, "more"])).toEqual([join(folder, "api/model/a"), join(folder, "b.json"), "more"]);
  });

  test("has its variables filled in", async () => {
    const placeholder = (name: string) => `\${${name}}`;
    const config = (name: string) => save("build.json", JSON.stringify({ sources: [`${placeholder(name)}/a`] }));
    process.env.SWAGE_TEST_ROOT = tmpdir();
    expect(await modelPaths([], config("SWAGE_TEST_ROOT"))).toEqual([`${tmpdir()}/a`]);
    await expect(modelPaths([], config("SWAGE_TEST_UNSET"))).rejects.toThrow("SWAGE_TEST_UNSET is not set");
  });

  test.each([
    ["{}", 'lists no "sources" or "imports"'],
    ['{"sources": "model"}', '"sources" must be a list of paths'],
    ['/* a\nb */ {"sources": [}', "build.json:2:19: error"],
  ])("%j is refused", async (text, message) => {
    await expect(modelPaths([], save("build.json", text))).rejects.toThrow(message);
  });
});
