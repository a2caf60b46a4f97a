// Checks that imports point down the layers and form no cycle, that Node stays behind export conditions, and that
// manifests are exact.
import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join, posix } from "node:path";
import ts from "typescript";
import { findCycles } from "./cycles.mjs";
import { INLINED } from "./inlined.mjs";
import { checkImport, groupOf } from "./layers.mjs";
import { root } from "./setup.mjs";
import { manifestIn, workspacePackages } from "./workspace.mjs";

const problems = [];
const { dependencies, devDependencies } = manifestIn(root);
const rootDependencies = {
  ...dependencies,
  ...Object.fromEntries(INLINED.map((name) => [name, devDependencies[name]])),
};
let count = 0;

/** The files of its own package that an import leads to. */
function filesOf(specifier, file) {
  if (specifier === "#platform") return ["platform.ts", "platform.node.ts"];
  const target = posix.join(posix.dirname(file), specifier);
  return specifier.startsWith(".") ? [`${target}.ts`, posix.join(target, "index.ts")] : [];
}

for (const pkg of workspacePackages()) {
  const source = join(pkg.directory, "src");
  const imported = [];
  const edges = new Map();
  if (pkg.name !== "protocol-tests" && basename(dirname(pkg.directory)) !== groupOf(pkg.name))
    problems.push(`${pkg.name} belongs in packages/${groupOf(pkg.name)}`);
  for (const path of readdirSync(source, { recursive: true }).filter((name) => name.endsWith(".ts"))) {
    const file = path.replaceAll("\\", "/");
    // Naming a type of Node's does not need Node.
    const text = readFileSync(join(source, file), "utf8").replace(/^import type .* from "node:.*$/gm, "");
    const { importedFiles } = ts.preProcessFile(text);
    edges.set(
      file,
      importedFiles.flatMap(({ fileName }) => filesOf(fileName, file)),
    );
    for (const { fileName } of importedFiles) {
      const problem = checkImport(pkg, file, fileName);
      if (problem) problems.push(`${pkg.name}/src/${file}: "${fileName}" ${problem}`);
      imported.push(fileName);
    }
  }
  for (const cycle of findCycles(edges)) problems.push(`${pkg.name} has an import cycle: ${cycle.join(" → ")}`);
  count += imported.length;
  for (const [name, range] of Object.entries(pkg.manifest.dependencies ?? {})) {
    if (!imported.some((specifier) => `${specifier}/`.startsWith(`${name}/`)))
      problems.push(`${pkg.name} never imports ${name}`);
    if (!name.startsWith("@swage/") && rootDependencies[name] !== range)
      problems.push(`swage needs ${name}@${range}, as ${pkg.name} does`);
  }
}

console.log(problems.join("\n") || `${count} imports point the right way`);
process.exitCode = problems.length > 0 ? 1 : 0;
