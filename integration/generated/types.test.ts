import { copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { generate } from "swage/codegen";
import { loadModel, servicesOf } from "swage/model";
import ts from "typescript";
import { corpusPath, describeCorpus } from "../../test-support/corpus";
import { fixture, MODELS, outputFolder } from "./support";

const folder = outputFolder();
const base = ts.parseJsonConfigFileContent(
  ts.readConfigFile("tsconfig.base.json", ts.sys.readFile).config,
  ts.sys,
  resolve(),
).options;
const STRICTEST = {
  noUncheckedIndexedAccess: true,
  noPropertyAccessFromIndexSignature: true,
  erasableSyntaxOnly: true,
  noImplicitReturns: true,
  declaration: true,
};
const NODE_NEXT = { module: ts.ModuleKind.NodeNext, moduleResolution: ts.ModuleResolutionKind.NodeNext };

/** The compiler's errors in these files. Swage's own sources are resolved as the project resolves them. */
function compile(files: string[], overrides: ts.CompilerOptions, packageType = "module") {
  writeFileSync(join(folder, "package.json"), JSON.stringify({ type: packageType }));
  const options = { ...base, ...STRICTEST, typeRoots: [resolve("node_modules/@types")], ...overrides };
  const host = ts.createCompilerHost(options);
  host.resolveModuleNameLiterals = (names, from) =>
    names.map(({ text }) => ts.resolveModuleName(text, from, from.startsWith(folder) ? options : base, host));
  const program = ts.createProgram(files, options, host);
  const diagnostics = files.flatMap((file) => {
    const source = program.getSourceFile(file);
    const generated = source.text.startsWith("// Generated");
    return [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
      ...(generated ? ts.transpileDeclaration(source.text, { reportDiagnostics: true }).diagnostics : []),
    ];
  });
  return ts.formatDiagnostics([...program.getOptionsDiagnostics(), ...diagnostics], host);
}

describe("generated types", () => {
  const files = [join(folder, "usage.ts")];
  beforeAll(async () => {
    copyFileSync(fixture("usage.ts.txt"), files[0]);
    for (const [name, model] of Object.entries(MODELS)) {
      files.push((await generate({ model, out: join(folder, name) })).file);
      await generate({ model, out: join(folder, "split", name), split: true });
    }
  });

  test("have no `declare`, which Babel refuses in a class", () => {
    const source = readFileSync(files[1], "utf8");
    expect(source).toMatch(/^export class /m);
    expect(source).not.toMatch(/^\s*declare /m);
  });

  test("compile when split", () => {
    const parts = readdirSync(join(folder, "split"), { recursive: true }).filter((name) => `${name}`.endsWith(".ts"));
    expect(parts.length).toBeGreaterThan(10);
    expect(
      compile(
        parts.map((name) => join(folder, "split", `${name}`)),
        NODE_NEXT,
      ),
    ).toBe("");
  }, 120_000);

  test.each([
    ["bundler", {}, "module"],
    ["nodenext", NODE_NEXT, "module"],
    ["nodenext as CommonJS", { ...NODE_NEXT, verbatimModuleSyntax: false }, "commonjs"],
  ])(
    "are as usage.ts.txt expects under %s",
    (_, options, packageType) => expect(compile(files, options, packageType)).toBe(""),
    120_000,
  );
});

describeCorpus("code generated from the corpus", () => {
  test("compiles, for every AWS model and compliance service", async () => {
    const aws = readdirSync(corpusPath("aws-models")).map((name) => corpusPath("aws-models", name));
    const files: string[] = [];
    for (const path of [...aws, corpusPath("protocol-tests/model.json"), corpusPath("alloy/model.json")]) {
      const model = await loadModel(path);
      for (const { id } of servicesOf(model)) {
        files.push((await generate({ model, service: id, out: join(folder, `${files.length}`) })).file);
      }
    }
    expect(aws).toHaveLength(10);
    expect(compile(files, NODE_NEXT)).toBe("");
  }, 240_000);
});
