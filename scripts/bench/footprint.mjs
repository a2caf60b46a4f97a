// The cost of having a client at all: its size in a browser bundle, and the time to its first result.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { generated, options, writeScratch } from "./clients.mjs";
import { interleaved } from "./timing.mjs";
import { weatherPrograms } from "./weather.mjs";

const INPUT = '{ TableName: "users", Key: { id: { S: "1" } } }';
const HANDLER = `{ handle: async () => ({ response: { statusCode: 200, headers: {}, body: Buffer.from('{"Item":{"id":{"S":"1"}}}') } }) }`;

async function programs(prefix, more = "") {
  const settings = `{ ...${JSON.stringify(options)}, ${more} }`;
  const sdk = `import { DynamoDBClient, GetItemCommand } from "@aws-sdk/client-dynamodb";
    console.log((await new DynamoDBClient(${settings}).send(new GetItemCommand(${INPUT}))).Item.id.S);`;
  await generated("dynamodb");
  const swage = `import { createClient } from "swage";
    import { baseService, GetItem } from "./dynamodb/index.js";
    console.log((await createClient(baseService, ${settings}).send(GetItem, ${INPUT})).Item.id.S);`;
  return { sdk: writeScratch(`${prefix}-sdk.js`, sdk), swage: writeScratch(`${prefix}-swage.js`, swage) };
}

function kilobytes(file) {
  const { outputFiles } = buildSync({
    entryPoints: [file],
    // Or the workspace's paths would lead to the source, not to the built package.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    logLevel: "error",
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000;
}

export async function* bundle() {
  const { sdk, swage } = await programs("bundle");
  yield {
    work: "Browser bundle of GetItem, gzipped",
    unit: "kB",
    sdk: kilobytes(sdk),
    swage: kilobytes(swage),
    floor: 2.5,
  };
  const weather = await weatherPrograms();
  yield {
    work: "Browser bundle of the weather client, gzipped",
    unit: "kB",
    peer: "connect-es",
    sdk: kilobytes(weather.connect),
    swage: kilobytes(weather.swage),
  };
}

function millisToRun(file) {
  const start = performance.now();
  const printed = execFileSync(process.execPath, [file], { encoding: "utf8", stdio: "pipe" });
  const millis = performance.now() - start;
  assert.equal(printed.trim(), "1");
  return millis;
}

export async function* startup() {
  const files = {
    bare: writeScratch("bare.js", 'console.log("1");'),
    ...(await programs("start", `requestHandler: ${HANDLER}`)),
  };
  const { bare, sdk, swage } = await interleaved(files, 31, millisToRun);
  yield { work: "Import and first call, above bare Node", unit: "ms", sdk: sdk - bare, swage: swage - bare, floor: 3 };
}
