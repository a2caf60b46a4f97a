// Writes api.txt from the built declarations. With --check it fails where the committed report differs.
import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import ts from "typescript";
import { root } from "./setup.mjs";
import { manifestIn } from "./workspace.mjs";

const entries = Object.entries(manifestIn(root).exports).flatMap(([path, conditions]) =>
  conditions.import ? [[`swage${path.slice(1)}`, join(root, conditions.import.types)]] : [],
);
const program = ts.createProgram(
  entries.map(([, file]) => file),
  { module: ts.ModuleKind.NodeNext, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

const targetOf = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
const byName = (a, b) => (a.name < b.name ? -1 : 1);

/** The top-level statements of ours that declare a symbol. */
function statementsOf({ declarations = [] }) {
  return declarations
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter(
      ({ parent }) => parent && ts.isSourceFile(parent) && resolve(parent.fileName).startsWith(join(root, "dist")),
    );
}

const seen = new Set();
const print = (symbol) =>
  statementsOf(symbol).map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()));

const sections = entries.map(([name, file]) => {
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))).sort(byName);
  for (const symbol of exported) seen.add(targetOf(symbol));
  return [
    `# ${name}`,
    `export { ${exported.map((symbol) => symbol.name).join(", ")} };`,
    ...exported.map(targetOf).flatMap(print),
  ];
});

const exportedCount = seen.size;
const visit = (node) => {
  const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
  if (symbol && statementsOf(targetOf(symbol)).length > 0) seen.add(targetOf(symbol));
  ts.forEachChild(node, visit);
};
// A set's iterator also visits what is added on the way.
for (const symbol of seen) statementsOf(symbol).forEach(visit);
const reached = [...seen].slice(exportedCount).map((symbol) => ({ name: `${symbol.name} ${print(symbol)}`, symbol }));
sections.push([
  "# Not exported, but part of the types above",
  ...reached.sort(byName).flatMap(({ symbol }) => print(symbol)),
]);

const report = `${sections.map((lines) => lines.join("\n")).join("\n\n")}\n`.replaceAll(/^declare /gm, "");
const path = join(root, "api.txt");
if (!process.argv.includes("--check")) {
  writeFileSync(path, report);
} else if (readFileSync(path, "utf8").replaceAll("\r\n", "\n") !== report) {
  console.error("The public API differs from api.txt. If that is meant, run `npm run api` and commit the result.");
  process.exitCode = 1;
}
