// npm run bench [-- NAME...] [--chart]. Run nothing else meanwhile.
import { existsSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { root } from "../setup.mjs";
import { calls } from "./calls.mjs";
import { chartOf } from "./chart.mjs";
import { corpus } from "./clients.mjs";
import { editor } from "./editor.mjs";
import { bundle, startup } from "./footprint.mjs";
import { grpc } from "./grpc.mjs";
import { loading } from "./loading.mjs";
import { loopback } from "./loopback.mjs";
import { protobuf } from "./protobuf.mjs";
import { selectors } from "./selectors.mjs";
import { serde } from "./serde.mjs";
import { serving } from "./serving.mjs";
import { streamMemory } from "./stream-memory.mjs";
import { validation } from "./validation.mjs";

const BENCHMARKS = {
  serde,
  calls,
  loopback,
  serving,
  bundle,
  startup,
  loading,
  memory: streamMemory,
  protobuf,
  grpc,
  selectors,
  validation,
  editor,
};

const { values, positionals } = parseArgs({ options: { chart: { type: "boolean" } }, allowPositionals: true });
const names = positionals.length > 0 ? positionals : Object.keys(BENCHMARKS);
const stray = names.find((name) => !Object.hasOwn(BENCHMARKS, name));
const problem = stray
  ? `There is no benchmark "${stray}". There are ${Object.keys(BENCHMARKS).join(", ")}.`
  : !existsSync(corpus) &&
    `The benchmarks use real AWS models, and there is no corpus at ${corpus} (set SWAGE_CORPUS).`;
if (problem) {
  console.error(problem);
  process.exit(1);
}

const figure = (value, unit) => `${Number(value.toPrecision(3)).toLocaleString("en")} ${unit}`.trim();
const ratios = [];
console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}\n`);
for (const name of names) {
  for await (const row of BENCHMARKS[name]()) {
    const { note, work, unit, floor, moreIsBetter, peer = "AWS SDK", sdk, swage, dropIn } = row;
    if (note) {
      console.log(`    ${note}`);
      continue;
    }
    const gain = (ours) => (moreIsBetter ? ours / sdk : sdk / ours);
    if (row.peer === undefined) ratios.push([work, gain(swage)]);
    const verdict = floor === undefined ? "" : `, ${gain(swage) >= floor ? "above" : "BELOW"} the floor of ${floor}x`;
    console.log(`${work}: ${gain(swage).toFixed(2)}x${verdict}`);
    if (unit) console.log(`    ${peer} ${figure(sdk, unit)}, Swage ${figure(swage, unit)}`);
    if (dropIn) console.log(`    AWS SDK with the drop-in ${figure(dropIn, unit)}: ${gain(dropIn).toFixed(2)}x`);
  }
}
if (values.chart) writeFileSync(join(root, "docs", "performance.svg"), chartOf(ratios));
