// Checks that imports point down the layers, that Node stays behind export conditions, and that manifests are exact.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { checkImport } from "./layers.mjs";
import { root } from "./setup.mjs";
import { manifestIn, workspacePackages } from "./workspace.mjs";

const problems = [];
const rootDependencies = manifestIn(root).dependencies;
let count = 0;

for (const pkg of workspacePackages()) {
  const source = join(pkg.directory, "src");
  const imported = [];
  for (const path of readdirSync(source, { recursive: true }).filter((name) => name.endsWith(".ts"))) {
    const file = path.replaceAll("\\", "/");
    for (const { fileName } of ts.preProcessFile(readFileSync(join(source, file), "utf8")).importedFiles) {
      const problem = checkImport(pkg, file, fileName);
      if (problem) problems.push(`${pkg.name}/src/${file}: "${fileName}" ${problem}`);
      imported.push(fileName);
    }
  }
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
