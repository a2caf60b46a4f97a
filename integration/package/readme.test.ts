import { execFile } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { folders } from "../../test-support/folders";
import { typeErrors } from "../../test-support/type-check";

const project = folders();
const readme = readFileSync("README.md", "utf8");
const block = (language) => new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, "ms").exec(readme)[1];

test("the README's model, server and client work in a project that is not an ES module", async () => {
  const cwd = project({ "package.json": "{}", "weather.smithy": block("smithy"), "app.ts": block("ts") });
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(resolve("."), join(cwd, "node_modules/swage"));
  const run = async (script, args) =>
    (await promisify(execFile)("node", [resolve(script), ...args.split(" ")], { cwd })).stdout;
  await run("dist/node/cli.js", "validate weather.smithy --strict");
  await run("dist/node/cli.js", /`npx swage (generate .*?)`/.exec(readme)[1]);
  expect(await run("node_modules/tsx/dist/cli.mjs", "app.ts")).toBe("Oslo has -3.5 °C\n");
  expect(typeErrors(new Map([[join(cwd, "app.ts"), block("ts")]]))).toBe("");
}, 120_000);
