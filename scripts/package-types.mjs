import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import ts from "typescript";
import { root } from "./setup.mjs";

const OWN_FILE = /(?<=from "|import\(")(\.[^"]*|#platform)(?=")/g;

/** Writes each package's declarations for ESM and CJS. One program serves all: one each would take minutes. */
export function declarePackages(packages) {
  const { options } = ts.parseJsonConfigFileContent({ extends: "./tsconfig.base.json" }, ts.sys, root);
  const sources = packages.map(({ directory }) => join(directory, "src"));
  const roots = sources.map((source) => join(source, "index.ts"));
  const program = ts.createProgram(roots, { ...options, declaration: true, emitDeclarationOnly: true });
  const { diagnostics } = program.emit(undefined, (name, text) => {
    const file = resolve(name);
    const source = sources.find((each) => file.startsWith(each + sep));
    const platform = `./${relative(dirname(file), join(source, "platform")).replaceAll(sep, "/")}`;
    const target = join(source, "..", "dist", "types", relative(source, file));
    mkdirSync(dirname(target), { recursive: true });
    for (const mark of ["", "c"]) {
      const declared = text.replace(OWN_FILE, (path) => `${path === "#platform" ? platform : path}.${mark}js`);
      writeFileSync(target.replace(/ts$/, `${mark}ts`), declared);
    }
  });
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
}
