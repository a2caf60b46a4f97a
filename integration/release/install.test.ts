import { exec } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { serve } from "../../test-support/server";

const PROGRAM = `
import { createClient, SerdeError, ServiceError } from "swage";
import { decodeMessage } from "swage/event-stream";
import { restXml } from "swage/protocols";
import { NoSuchCity, service } from "./generated/index.js";

async function main(endpoint: string): Promise<unknown[]> {
  const client = createClient(service, { endpoint, validate: true });
  const celsius: number = (await client.getCity({ cityId: "oslo" })).reading.celsius;
  const missing: unknown = await client.getCity({ cityId: "atlantis" }).catch((error) => error);
  const xml = await createClient(service, { endpoint, protocol: restXml }).getCity({ cityId: "xml" }).catch((error) => error);
  const frame = await Promise.resolve().then(() => decodeMessage(new Uint8Array())).catch((error) => error);
  const sameClasses = missing?.constructor === ServiceError && frame.constructor === SerdeError;
  return [celsius, missing instanceof NoSuchCity && missing.data.cityId, xml.name, sameClasses];
}
main("ENDPOINT").then((result) => console.log(JSON.stringify(result)));
`;

const folder = mkdtempSync(join(tmpdir(), "swage "));
const clone = join(folder, "clone");
const run = async (command, cwd) => (await promisify(exec)(command, { cwd })).stdout;
const REPLIES = {
  "/cities/oslo": [200, '{"name":"Oslo","reading":{"celsius":-3.5,"takenAt":0}}'],
  "/cities/atlantis": [404, '{"cityId":"atlantis"}'],
  "/cities/xml": [403, "<Error><Code>Denied</Code></Error>"],
};
const serving = serve(({ url }, response) => response.writeHead(REPLIES[url][0]).end(REPLIES[url][1]));

beforeAll(() => run(`git clone --quiet "${resolve(".")}" clone`, folder));
afterAll(async () => {
  await (await serving).close();
  rmSync(folder, { recursive: true });
});

async function tarballOfClone() {
  await run("npm pack", clone);
  return join(
    clone,
    readdirSync(clone).find((name) => name.endsWith(".tgz")),
  );
}

test.each([
  ["git", async () => `git+${pathToFileURL(clone)}`],
  ["a tarball", tarballOfClone],
])(
  "installed from %s, it generates a client that calls a server from ESM and CJS",
  async (_, source) => {
    const app = mkdtempSync(join(folder, "app"));
    writeFileSync(join(app, "package.json"), "{}");
    await run(`npm install --prefer-offline "${await source()}"`, app);
    expect(Number.parseInt(await run("du -sk node_modules", app), 10) * 1024).toBeLessThan(22_000_000);
    cpSync("examples/weather/weather.smithy", join(app, "weather.smithy"));
    for (const type of ["module", "commonjs"]) {
      mkdirSync(join(app, type));
      writeFileSync(join(app, type, "package.json"), JSON.stringify({ type }));
      writeFileSync(join(app, type, "main.ts"), PROGRAM.replace("ENDPOINT", (await serving).endpoint));
      await run(`npx swage generate weather.smithy --out ${type}/generated`, app);
      const flags = "--strict --exactOptionalPropertyTypes --module nodenext --target es2022";
      await run(`node "${resolve("node_modules/typescript/bin/tsc")}" ${flags} ${type}/main.ts`, app).catch((error) => {
        throw new Error(error.stdout);
      });
      expect(JSON.parse(await run(`node ${type}/main.js`, app))).toEqual([-3.5, "atlantis", "Denied", true]);
    }
  },
  400_000,
);
