import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { folders } from "../../../../test-support/folders";
import { zip } from "../../../../test-support/zip";
import { swage } from "./support";

const project = folders();
const SHOP = `$version: "2"
metadata owner = "shop"
namespace shop
@aws.protocols#restJson1
service Shop { version: "1", operations: [Buy, Audit] }
@http(method: "POST", uri: "/buy") operation Buy { input := { price: lib#Price }, errors: [SoldOut] }
@internal @http(method: "POST", uri: "/audit") operation Audit {}
@error("client") structure SoldOut {}
`;
const FILES = {
  "model/a/shop.smithy": SHOP,
  "lib.smithy": '$version: "2"\nmetadata other = 1\nnamespace lib\nlong Price\n',
};
const PUBLIC = { transforms: [{ name: "excludeShapesByTrait", args: { traits: ["internal"] } }] };

async function build(config, args = [], files = {}) {
  const folder = project({
    ...FILES,
    ...files,
    "smithy-build.json": JSON.stringify(
      { version: "1.0", sources: ["model"], imports: ["lib.smithy"], ...config },
      null,
      1,
    ),
  });
  const run = () => swage(["build", "--config", join(folder, "smithy-build.json"), ...args]);
  const output = join(folder, "build/smithy");
  const written = () =>
    existsSync(output)
      ? readdirSync(output, { recursive: true })
          .filter((name) => /\.\w+$|manifest/.test(name))
          .sort()
      : [];
  return { ...(await run()), run, folder, written, read: (name) => readFileSync(join(output, name), "utf8") };
}

test("each projection gets the model, its sources and the build's facts", async () => {
  const { code, stdout, written, read } = await build({
    projections: { public: { ...PUBLIC, plugins: { "swage::client": {} } }, base: { abstract: true } },
  });
  expect([code, stdout]).toEqual([0, "Built source: 4 files\nBuilt public: 5 files\n"]);
  expect(written().filter((name) => name.startsWith("source"))).toEqual([
    "source/build-info/smithy-build-info.json",
    "source/model/model.json",
    "source/sources/a/shop.smithy",
    "source/sources/manifest",
  ]);
  expect([read("source/sources/manifest"), read("source/sources/a/shop.smithy")]).toEqual(["a/shop.smithy\n", SHOP]);
  expect(JSON.parse(read("public/model/model.json")).shapes).toHaveProperty(["lib#Price"]);
  const own = JSON.parse(read("public/sources/model.json"));
  expect([own.metadata, Object.keys(own.shapes)]).toEqual([
    { owner: "shop" },
    ["shop#Buy", "shop#BuyInput", "shop#Shop", "shop#SoldOut"],
  ]);
  expect(JSON.parse(read("public/build-info/smithy-build-info.json"))).toMatchObject({
    projectionName: "public",
    operationShapeIds: ["shop#Buy"],
    projection: PUBLIC,
  });
  expect(read("public/client/index.ts").match(/\b(Buy|Audit)\b/g)).not.toContain("Audit");
});

test("--projection and --plugin narrow the run, and must name something", async () => {
  const config = { projections: { public: PUBLIC } };
  expect((await build(config, ["--projection", "public", "--plugin", "model"])).written()).toEqual([
    "public/model/model.json",
  ]);
  expect(await build(config, ["--projection", "publik"])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("Did you mean public?"),
  });
});

test("a Java plugin or dependency gets advice, and stops nothing", async () => {
  const maven = { dependencies: ["software.amazon.smithy:smithy-aws-traits:1.50.0", "com.acme:models:1.0"] };
  const { code, stderr, written } = await build({ maven, plugins: { "java-codegen": {} } });
  expect([code, written().length]).toEqual([0, 4]);
  expect(stderr).toMatch(/com.acme:models:1.0 is not available.*"imports"[\s\S]*"java-codegen" is skipped/);
  expect(stderr).not.toContain("smithy-aws-traits:1.50.0 is not");
});

test("an invalid projection fails the build, and the others are still written", async () => {
  const { code, stderr, written } = await build({
    projections: { bad: { transforms: [{ name: "excludeTraits", args: ["error"] }] } },
  });
  expect([code, written().filter((name) => name.endsWith("model.json"))]).toEqual([1, ["source/model/model.json"]]);
  expect(stderr).toMatch(/shop.smithy:\d+:\d+.*in the projection bad: .*SoldOut/s);
});

test.each([
  [{ projections: { "../up": {} } }, "a projection's name must start with"],
  [{ plugins: { "model::../../up": {} } }, "a plugin's id is NAME or NAME::FOLDER"],
  [{ plugins: { "swage::model": {} } }, "two plugins write to the folder model"],
  [{ plugins: { modle: {} } }, "Did you mean model?"],
  [{ projections: { source: PUBLIC } }, "the source projection cannot have transforms"],
  [{ sources: ["nowhere"] }, "nowhere does not exist"],
])("%j is refused before anything is written", async (config, message) => {
  const { code, stderr, written } = await build(config);
  expect([code, written()]).toEqual([1, []]);
  expect(stderr).toMatch(/smithy-build.json:\d+:\d+/);
  expect(stderr).toContain(message);
});

test("neither a link nor a name in a .jar leads out of the output folder", async () => {
  const { folder, run } = await build({}, ["--plugin", "model"]);
  const outside = project();
  symlinkSync(outside, join(folder, "build/smithy/source/linked"));
  const config = join(folder, "linked.json");
  writeFileSync(config, '{"sources": ["lib.smithy"], "plugins": {"model::linked": {}}}');
  expect((await swage(["build", "--config", config])).stderr).toContain("is a link");
  expect([readdirSync(outside), (await run()).code]).toEqual([[], 0]);

  const name = "../../../../../up.smithy";
  const jar = zip({
    "META-INF/smithy/manifest": `in.smithy\n${name}`,
    "META-INF/smithy/in.smithy": "",
    [`META-INF/smithy/${name}`]: "",
  });
  const built = await build({ sources: ["m.jar"] }, [], { "m.jar": jar });
  expect(built.written()).toContain("source/sources/m/in.smithy");
  expect(readdirSync(built.folder, { recursive: true }).filter((each) => each.endsWith("up.smithy"))).toEqual([]);
});

test("a second build does not read the first one's output", async () => {
  const { run, read } = await build({ sources: ["."], imports: [], projections: { public: PUBLIC } });
  const first = read("source/sources/manifest");
  expect([(await run()).code, read("source/sources/manifest"), first]).toEqual([
    0,
    first,
    "lib.smithy\nmodel/a/shop.smithy\n",
  ]);
});

test("the run plugin gives a program the model, and reports its failure", async () => {
  const copy = "fs.writeFileSync(process.env.NAME + process.env.SMITHY_PROJECTION_NAME, fs.readFileSync(0))";
  const plugins = {
    "run::fails": { command: [process.execPath, "-e", "console.error('no luck'); process.exit(3)"] },
    "run::copies": { command: [process.execPath, "-e", copy], env: { NAME: "of-" }, sendPrelude: true },
  };
  const { code, stderr, read } = await build({ plugins });
  expect([code, stderr]).toEqual([1, expect.stringMatching(/exit code 3\s+no luck/s)]);
  expect(Object.keys(JSON.parse(read("source/copies/of-source")).shapes)).toEqual(
    expect.arrayContaining(["shop#Buy", "smithy.api#String"]),
  );
});

test("the openapi plugin writes the reference's document, of the projected model", async () => {
  const { read } = await build({
    projections: { public: { ...PUBLIC, plugins: { openapi: { service: "shop#Shop" } } } },
  });
  const { openapi, paths, components } = JSON.parse(read("public/openapi/Shop.openapi.json"));
  expect([openapi, Object.keys(paths)]).toEqual(["3.0.2", ["/buy"]]);
  expect(components.schemas).toHaveProperty("BuyRequestContent");
});

test("a dependency that is not available may define an unknown trait", async () => {
  const files = { "model/more.smithy": '$version: "2"\nnamespace shop\n@audited string Note\n' };
  expect((await build({}, [], files)).code).toBe(1);
  expect((await build({ maven: { dependencies: ["com.acme:traits:1.0"] } }, [], files)).code).toBe(0);
});

test("the rules that the build file names are run", async () => {
  const rule = 'export default { id: "Ours", check: ({ error }) => error(undefined, "not today") };';
  const { code, stderr } = await build({ swage: { rules: ["rule.mjs"] } }, [], { "rule.mjs": rule });
  expect([code, stderr]).toEqual([1, expect.stringContaining("not today")]);
});
