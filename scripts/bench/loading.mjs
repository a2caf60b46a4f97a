import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { corpus, writeScratch } from "./clients.mjs";
import { median } from "./timing.mjs";

const PROGRAM = `const start = performance.now();
  const { loadModel } = await import("swage/model");
  const { shapes } = await loadModel(process.argv[2]);
  console.log(JSON.stringify([shapes.size, performance.now() - start]));`;

/** Each load is in a new process, so nothing is warm. */
export async function* loading() {
  const args = [writeScratch("load.js", PROGRAM), join(corpus, "protocol-tests", "idl")];
  const runs = Array.from({ length: 7 }, () => JSON.parse(execFileSync(process.execPath, args)));
  yield {
    note: `Loading the protocol-test IDL (${runs[0][0]} shapes), cold: ${median(runs.map((run) => run[1])).toFixed(0)} ms.`,
  };
}
