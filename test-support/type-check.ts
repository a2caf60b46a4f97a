import { resolve } from "node:path";
import ts from "typescript";

/** The compiler's errors in these sources, by absolute path, which need not be on disk. */
export function typeErrors(sources: Map<string, string>, flags: ts.CompilerOptions = {}) {
  const { options } = ts.parseJsonConfigFileContent({ extends: "./tsconfig.base.json" }, ts.sys, resolve("."));
  // The peers are installed for the integration tests.
  const paths = { ...options.paths, "@aws-sdk/*": ["./integration/node_modules/@aws-sdk/*"] };
  const settings = { ...options, paths, noEmit: true, noUnusedLocals: false, ...flags };
  const host = ts.createCompilerHost(settings);
  host.readFile = (file) => sources.get(file) ?? ts.sys.readFile(file);
  const program = ts.createProgram([...sources.keys()], settings, host);
  const problems = [...sources.keys()].flatMap((file) =>
    ts.getPreEmitDiagnostics(program, program.getSourceFile(file)),
  );
  return ts.formatDiagnostics(problems, host);
}
