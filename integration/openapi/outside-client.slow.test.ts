import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { loadModel } from "swage/model";
import { formatOpenApi, toOpenApi } from "swage/openapi";
import { folders } from "../../test-support/folders";
import { typeErrors } from "../../test-support/type-check";

const folder = folders();
const CLIENT = resolve("integration/openapi/weather-client.ts");
const node = (...args: string[]) => execFileSync(process.execPath, args, { encoding: "utf8" });

test("a client from openapi-typescript and openapi-fetch calls the demo server", async () => {
  const { document } = toOpenApi(await loadModel("examples/weather/weather.smithy"));
  const file = join(folder({ "weather.yaml": formatOpenApi(document, "yaml") }), "weather.yaml");
  const types = node("integration/node_modules/openapi-typescript/bin/cli.js", file);
  const source = readFileSync(CLIENT, "utf8").replace(/^import type \{ paths.*/m, () => types);
  expect(typeErrors(new Map([[CLIENT, source]]))).toBe("");
  expect(JSON.parse(node("node_modules/tsx/dist/cli.mjs", "--tsconfig", "examples/tsconfig.json", CLIENT))).toEqual({
    city: ["Oslo", -3.5],
    error: [404, "NoSuchCity", "atlantis"],
    page: ["lima", "oslo"],
  });
}, 60_000);
