import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../setup.mjs";
import { corpus, writeScratch } from "./clients.mjs";
import { median } from "./timing.mjs";

const PARSE = 'JSON.parse(require("node:fs").readFileSync(process.argv[1], "utf8"))';

function milliseconds(...args) {
  const start = performance.now();
  const { status } = spawnSync(process.execPath, args, { stdio: "ignore" });
  if (status !== 0) throw new Error(`node ${args.join(" ")} failed`);
  return performance.now() - start;
}

/** Whole processes, in turns, so that a slow spell of the machine falls on both. */
function compare(file) {
  const rounds = Array.from({ length: 5 }, () => [
    milliseconds("-e", PARSE, file),
    milliseconds(join(root, "dist", "node", "cli.js"), "validate", file),
  ]);
  return { sdk: median(rounds.map(([parse]) => parse)), swage: median(rounds.map(([, validate]) => validate)) };
}

/** Copies of a model, each in a namespace of its own. */
function copies(text, count) {
  const models = Array.from({ length: count }, (_, at) => JSON.parse(text.replaceAll("com.amazonaws.", `copy${at}.`)));
  const shapes = Object.assign({}, ...models.map((model) => model.shapes));
  return writeScratch(`copies-${count}.json`, JSON.stringify({ ...models[0], shapes }, null, 2));
}

export async function* validation() {
  const folder = join(corpus, "aws-models");
  const row = (work, file) => ({
    work,
    unit: "ms",
    peer: "a process that only parses it",
    floor: 0.33,
    ...compare(file),
  });
  yield row("Validating S3's model", join(folder, "s3.json"));

  const texts = readdirSync(folder).map((name) => readFileSync(join(folder, name), "utf8"));
  const files = texts.map((text) => JSON.parse(text));
  const suppressions = files.flatMap(({ metadata }) => metadata?.suppressions ?? []);
  const all = {
    smithy: "2.0",
    metadata: { suppressions },
    shapes: Object.assign({}, ...files.map(({ shapes }) => shapes)),
  };
  yield row("Validating ten AWS services in one file", writeScratch("ten.json", JSON.stringify(all, null, 2)));

  const lambda = readFileSync(join(folder, "lambda.json"), "utf8");
  const [small, large] = [2, 20].map((count) => compare(copies(lambda, count)).swage);
  yield {
    note: `Lambda's model twice: ${small.toFixed(0)} ms. Ten times that: ${(large / small).toFixed(1)} times as long.`,
  };
}
