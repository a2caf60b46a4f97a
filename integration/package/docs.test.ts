import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { typeErrors } from "../../test-support/type-check";

const packages = ["packages/runtime", "packages/tools"]
  .flatMap((group) => readdirSync(group).map((name) => `${group}/${name}`))
  .concat("protocol-tests");
const pages = [
  "README.md",
  ...readdirSync("docs").map((name) => `docs/${name}`),
  ...packages.map((folder) => `${folder}/README.md`),
].filter((page) => page.endsWith(".md"));
const textOf = (page) => readFileSync(page, "utf8");

/** A block is checked as a file beside the weather example's generated client, unless its first line names its place. */
function blocksOf(page) {
  // The README's app.ts has a model of its own, and readme.test.ts checks it.
  return [...textOf(page).matchAll(/^```ts\n(?!\/\/ app\.ts)(.*?)^```/gms)].map(([, code], index) => {
    const place =
      /^\/\/ (\S+\/\S+\.ts)\n/.exec(code)?.[1] ?? `examples/weather/${page.replace(/\W/g, "-")}-${index + 1}.ts`;
    return [resolve(place), `${code}\nexport {};`];
  });
}

test("every TypeScript block in the docs type-checks", () => {
  const blocks = new Map(pages.flatMap(blocksOf));
  const flags = { noUncheckedIndexedAccess: true, noPropertyAccessFromIndexSignature: true, noImplicitReturns: true };
  expect(typeErrors(blocks, flags)).toBe("");
  expect(blocks.size).toBeGreaterThan(15);
}, 120_000);

test.each(pages)("the links of %s lead somewhere", (page) => {
  const anchorsOf = (file) =>
    [...textOf(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = [...textOf(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, path, anchor]) => {
    const file = path ? join(dirname(page), path) : page;
    return !existsSync(file) || (anchor !== undefined && !anchorsOf(file).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
