import { exec, spawn } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import ts from "typescript";
import { editorOf } from "../../test-support/editor";
import { serve } from "../../test-support/server";
import { unexportedTypes } from "./unexported";

// One project, with no "type": "module", has the built package installed from its tarball.
const app = realpathSync(mkdtempSync(join(tmpdir(), "swage app ")));
const installed = join(app, "node_modules", "swage");
const read = (name) => readFileSync(join(app, name), "utf8");
let printed = { install: "", generate: "" };

/** All that a command prints. */
const run = (command, cwd = app) =>
  new Promise<string>((done, fail) =>
    exec(command, { cwd }, (error, stdout, stderr) =>
      error ? fail(new Error(`${command}\n${stdout}${stderr}`)) : done(stdout + stderr),
    ),
  );
const swage = (args, cwd?) => run(`node "${join(installed, "dist/node/cli.js")}" ${args}`, cwd);

jest.setTimeout(180_000);
beforeAll(async () => {
  cpSync("integration/release/app", app, { recursive: true });
  renameSync(join(app, "src/library.ts.txt"), join(app, "src/library.ts"));
  await run(`npm pack --ignore-scripts --pack-destination "${app}"`, resolve());
  const tarball = readdirSync(app).find((name) => name.endsWith(".tgz"));
  printed = {
    install: await run(`npm install --prefer-offline --no-audit ./${tarball}`),
    generate: await swage("generate"),
  };
});
afterAll(() => rmSync(app, { recursive: true }));

test("installing warns of no script of Swage's, and the links of its docs work", () => {
  expect(printed.install).not.toMatch(/swage|prepare/);
  const pages = ["README.md", ...readdirSync(join(installed, "docs")).map((name) => `docs/${name}`)];
  const broken = pages.flatMap((page) =>
    [...readFileSync(join(installed, page), "utf8").matchAll(/\]\((?!https?:)([^)#]+)/g)]
      .filter(([, path]) => !existsSync(join(installed, dirname(page), path)))
      .map(([, path]) => `${page}: ${path}`),
  );
  expect(broken).toEqual([]);
});

test("generate finds a Gradle project's model, warns of a trait that is none, and does as the build file says", () => {
  expect(printed.generate).toMatch(/lists no "sources", so the model is read from src.main.smithy/);
  expect(printed.generate.match(/warning: .*reviewed/g)).toHaveLength(1);
  expect(read("src/lights.ts")).toContain("export const Rewire");
  expect(readdirSync(join(app, "src/public/operations"))).toEqual(["Echo.ts", "GetLamp.ts", "ListLamps.ts"]);
  expect(read("src/meters/index.ts")).toContain("export const ReadMeter");
});

test("call finds the operation's service, sends --header, and shows a terminal its progress", async () => {
  const server = await serve(({ headers }, response) => {
    response.write("{");
    setTimeout(() => response.end(`"lit":${headers["x-lit"]}}`), 2000);
  });
  writeFileSync(join(app, "terminal.cjs"), 'process.stderr.isTTY = true; process.env.TERM = "xterm";');
  const args = `call GetLamp --input '{"room":"hall"}' --header "X-Lit: true" --endpoint ${server.endpoint}`;
  const output = await run(`node -r ./terminal.cjs node_modules/swage/dist/node/cli.js ${args}`).finally(server.close);
  expect(output).toMatch(/"lit": true.*Receiving 12 B/s);
});

test.each(["calls", "changes", "telemetry", "nock", "msw"])("the checks in %s.mjs pass", (name) =>
  run(`node checks/${name}.mjs`),
);

describe("types", () => {
  const STRICTEST = {
    target: "es2022",
    module: "nodenext",
    types: ["node"],
    outDir: "out",
    rootDir: "src",
    strict: true,
    declaration: true,
    exactOptionalPropertyTypes: true,
    noImplicitOverride: true,
    noImplicitReturns: true,
    noPropertyAccessFromIndexSignature: true,
    noUncheckedIndexedAccess: true,
    noUnusedLocals: true,
    noUnusedParameters: true,
  };
  function compile(version, config) {
    writeFileSync(join(app, "tsconfig.json"), JSON.stringify(config));
    return run(`node node_modules/typescript-${version}/bin/tsc`);
  }

  test.each(["oldest", "newest"])("a library's declarations can be written by the %s TypeScript", async (version) => {
    await compile(version, { compilerOptions: STRICTEST, include: ["src"] });
    expect(read("out/library.d.ts")).not.toContain("node_modules");
  });

  test("generated code compiles with isolatedDeclarations", () => {
    const compilerOptions = { ...STRICTEST, isolatedDeclarations: true, erasableSyntaxOnly: true };
    return compile("newest", { compilerOptions, include: ["src"], exclude: ["src/library.ts"] });
  });

  test("every type that a public signature names is exported", () => expect(unexportedTypes(installed)).toEqual([]));

  test("an editor shows the docs of a method and a handler, and goes to the operation", () => {
    const { options } = ts.convertCompilerOptionsFromJson(STRICTEST, app);
    const editor = editorOf(join(app, "src/library.ts"), read("src/library.ts"), options);
    for (const place of ["getLamp({ room })", "getLamp: () =>"]) {
      expect(editor.hover(place)).toEqual(["Gets one lamp.", "@deprecated Use a torch."]);
      expect(editor.definitions(place)).toContainEqual([join(app, "src/lights.ts"), "getLamp"]);
    }
  });
});

test("init makes a project whose test passes, and whose client calls its server", async () => {
  await swage("init lamps");
  const cwd = join(app, "lamps");
  await run("npm install --prefer-offline --no-audit", cwd);
  expect(await run("npm test", cwd)).toMatch(/pass 3\b/);
  await run("npm run typecheck", cwd);
  expect(await swage("format model --check", cwd)).not.toContain("lamps.smithy");
  const server = spawn(process.execPath, ["--import", "tsx", "src/server.ts"], {
    cwd,
    env: { ...process.env, PORT: "0" },
  });
  try {
    const line = await new Promise<string>((done, fail) => server.on("exit", fail).stdout.once("data", done));
    expect(await run(`PORT=${/:(\d+)/.exec(`${line}`)[1]} npm run client`, cwd)).toContain("is now on");
  } finally {
    server.kill();
  }
});
