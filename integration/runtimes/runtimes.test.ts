import { execFile, execSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { json } from "node:stream/consumers";
import { promisify } from "node:util";
import { EventStreamCodec } from "@smithy/eventstream-codec";
import { buildSync } from "esbuild";
import { chromium } from "playwright-core";
import { bytes, text } from "../../test-support/in-memory";
import { serve } from "../../test-support/server";

const EXPECTED = [
  ...["restJson1", "restXml", "rpcv2Cbor"].map((name) => `${name} <æ😀> 4611686018427387905 0,255 36`),
  "Denied",
  "one",
  "two",
];

function bundle(endpoint, platform) {
  const options = {
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    platform,
    tsconfigRaw: {},
    logLevel: "error",
  };
  const define = { "globalThis.ENDPOINT": JSON.stringify(endpoint) };
  return buildSync({ ...options, define, entryPoints: [join(__dirname, "script.mjs")] }).outputFiles[0].text;
}

function event(word) {
  const headers = {
    ":message-type": { type: "string", value: "event" },
    ":event-type": { type: "string", value: "value" },
  };
  return new EventStreamCodec(text, bytes).encode({ headers, body: bytes(`{"text":"${word}"}`) });
}

/** Serves the page, the script and the service, and gives what the script reports once `visit` has run it. */
async function reportOf(visit) {
  let report: unknown;
  const server = await serve(async (request, response) => {
    const { url, headers } = request;
    const send = (type, body) =>
      response.writeHead(200, { "content-type": type, "content-security-policy": "default-src 'self'" }).end(body);
    if (url === "/") send("text/html", '<script type="module" src="/script.js"></script>');
    else if (url === "/script.js") send("text/javascript", bundle(server.endpoint, "browser"));
    else if (url === "/report") {
      report = await json(request);
      response.end();
    } else if (url === "/fail" || !headers.authorization)
      response.writeHead(403).end("<Error><Code>Denied</Code></Error>");
    else if (url === "/watch") response.write(event("one"), () => response.end(event("two")));
    else request.pipe(response);
  });
  try {
    await visit(server.endpoint);
    return report;
  } finally {
    await server.close();
  }
}

test("a bundled client works in Chromium, under a CSP that forbids eval", async () => {
  const executablePath = process.env.SWAGE_CHROMIUM ?? execSync("command -v chromium", { encoding: "utf8" }).trim();
  const args = ["--disable-quic", "--disable-background-networking", "--disable-component-update"];
  const browser = await chromium.launch({ executablePath, args });
  try {
    const page = await browser.newPage();
    const report = await reportOf((endpoint) => Promise.all([page.waitForResponse("**/report"), page.goto(endpoint)]));
    expect(report).toEqual(EXPECTED);
  } finally {
    await browser.close();
  }
}, 120_000);

test.each(["browser", "node"])("the same script works in Deno, bundled for the platform %s", async (platform) => {
  const folder = mkdtempSync(join(tmpdir(), "swage-"));
  const report = await reportOf((endpoint) => {
    writeFileSync(join(folder, "script.mjs"), bundle(endpoint, platform));
    const args = ["run", "--no-config", "--allow-net=127.0.0.1", "--allow-env", "script.mjs"];
    const env = { ...process.env, DENO_NO_UPDATE_CHECK: "1", DENO_DIR: folder };
    return promisify(execFile)(resolve("integration/node_modules/.bin/deno"), args, { cwd: folder, env });
  }).finally(() => rmSync(folder, { recursive: true }));
  expect(report).toEqual(EXPECTED);
});
