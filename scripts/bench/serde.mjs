import { execFileSync, execSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { root } from "../setup.mjs";
import { corpus, scratch } from "./clients.mjs";

/** Runs the cross-SDK serde benchmark's own driver, which checks each result against the AWS SDK's before timing it. */
export async function* serde() {
  const source = resolve(process.env.SWAGE_YARDSTICK ?? join(corpus, "..", "yardstick"));
  if (!existsSync(source)) {
    yield { note: `The serde benchmark was skipped: its driver is not at ${source} (set SWAGE_YARDSTICK).` };
    return;
  }
  const cwd = join(scratch, "yardstick");
  mkdirSync(cwd, { recursive: true });
  for (const name of readdirSync(source).filter((each) => /\.(mjs|json)$/.test(each)))
    writeFileSync(join(cwd, name), readFileSync(join(source, name)));
  if (!existsSync(join(cwd, "node_modules"))) execSync("npm install", { cwd, stdio: "ignore" });
  const args = ["serde.mjs", join(corpus, "serde-benchmark", "model.json"), join(root, "dist", "node", "aws-sdk.js")];
  const report = execFileSync(process.execPath, args, { cwd, encoding: "utf8" });
  const [, cases, mean, worst, id] = /over (\d+) cases: geomean ([\d.]+)x, worst ([\d.]+)x \((.*)\)/.exec(report);
  yield { work: `Serde, ${cases} cases (geometric mean)`, unit: "", sdk: Number(mean), swage: 1, floor: 3.5 };
  yield { work: "Serde, the worst case", unit: "", sdk: Number(worst), swage: 1, floor: 1.5 };
  yield { note: `The worst case is ${id}.` };
}
