import { execSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { buildSync } from "esbuild";
import { type Browser, chromium } from "playwright-core";
import { generate } from "swage/codegen";
import { createServer, type Listening } from "swage/server";
import { serve } from "../../test-support/server";
import { outputFolder } from "../generated/support";

const folder = outputFolder();
let script: string;
const site = () =>
  serve(({ url }, response) =>
    url === "/page.js"
      ? response.writeHead(200, { "content-type": "text/javascript" }).end(script)
      : response.writeHead(200, { "content-type": "text/html" }).end('<script type="module" src="/page.js"></script>'),
  );

let browser: Browser;
let allowed: Awaited<ReturnType<typeof site>>;
let other: typeof allowed;
let api: Listening;
const calls = [];
let left: () => void;

beforeAll(async () => {
  [allowed, other] = await Promise.all([site(), site()]);
  const trait = join(folder, "origin.smithy");
  writeFileSync(trait, `$version: "2"\nnamespace notes\napply Notes @cors(origin: "${allowed.endpoint}")\n`);
  const { file } = await generate({ model: [join(__dirname, "cors.smithy"), trait], out: join(folder, "generated") });
  const entryPoints = [join(__dirname, "cors-page.mjs")];
  const alias = {
    generated: file,
    swage: resolve("dist/portable/index.js"),
    "swage/protocols": resolve("dist/portable/protocols.js"),
  };
  script = buildSync({
    entryPoints,
    alias,
    bundle: true,
    format: "esm",
    write: false,
    tsconfigRaw: {},
    logLevel: "error",
  }).outputFiles[0].text;

  const { service, Locked } = require(file);
  async function* changes(signal) {
    yield* ["one", "two"].map((text) => ({ changed: { text } }));
    await new Promise((resolve) => signal.addEventListener("abort", resolve));
    left();
  }
  const handlers = {
    putNote(note) {
      calls.push(note.id);
      if (note.id === "locked") throw new Locked({ data: { holder: "another" } });
      if (note.id === "broken") throw new Error("The disk has gone");
      return note;
    },
    watchNotes: (_, { signal }) => ({ events: changes(signal) }),
  };
  const authenticate = (_, credential) => credential?.token === "open";
  api = await createServer(service, handlers, { authenticate, onError() {} }).listen();

  const executablePath = process.env.SWAGE_CHROMIUM ?? execSync("command -v chromium", { encoding: "utf8" }).trim();
  const args = ["--disable-quic", "--disable-background-networking", "--disable-component-update"];
  browser = await chromium.launch({ executablePath, args });
}, 120_000);
afterAll(() => Promise.all([browser, allowed, other, api].map((each) => each?.close())));

async function visit(origin: string, protocol: string) {
  const page = await browser.newPage();
  await page.goto(origin);
  return page.evaluate(`visit("${api.url}", "${protocol}")`);
}

test.each(["restJson1", "awsJson1_0", "rpcv2Cbor"])(
  "a page reads headers, errors and events in %s",
  async (protocol) => {
    const leaving = new Promise<void>((resolve) => (left = resolve));
    expect(await visit(allowed.endpoint, protocol)).toEqual({
      stored: { id: "a b", revision: 7, tags: { colour: "red" }, text: "é😀" },
      refusals: ["Locked 423 another", "ValidationException 400", "InternalFailure 500", "UnauthorizedException 401"],
      watched: ["one", "two"],
    });
    await leaving;
  },
);

test("a page on any other origin does not reach the handler", async () => {
  calls.length = 0;
  expect([await visit(other.endpoint, "restJson1"), calls]).toEqual([{ failed: expect.any(String) }, []]);
});
