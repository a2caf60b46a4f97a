import { readdirSync } from "node:fs";
import ts from "typescript";
import manifest from "../../package.json";
import { INTERNAL_NAMES } from "../../scripts/internal-names.mjs";
import tsconfig from "../../tsconfig.base.json";

const isOurs = (node) => !node.getSourceFile().fileName.includes("node_modules");

/** The name of the property that a node reads or writes, and the type that it belongs to. */
function propertyAt(node, checker) {
  const { parent } = node;
  if (ts.isPropertyAccessExpression(node)) return [node.name.text, () => checker.getTypeAtLocation(node.expression)];
  if (ts.isBindingElement(node) && ts.isObjectBindingPattern(parent) && !node.dotDotDotToken) {
    return [(node.propertyName ?? node.name).getText(), () => checker.getTypeAtLocation(parent)];
  }
  if (parent && ts.isObjectLiteralExpression(parent) && node.name) {
    return [node.name.text, () => checker.getContextualType(parent) ?? checker.getTypeAtLocation(parent)];
  }
  return [];
}

/** The places in the portable build's source where one of these names is not a property that Swage declares. */
function foreignUses(names) {
  const entries = readdirSync("entries").filter(
    (file) => manifest.exports[file === "index.ts" ? "." : `./${file.slice(0, -3)}`]?.import.node,
  );
  const { options } = ts.convertCompilerOptionsFromJson(tsconfig.compilerOptions, process.cwd());
  const program = ts.createProgram(
    entries.map((file) => `entries/${file}`),
    { ...options, baseUrl: process.cwd() },
  );
  const checker = program.getTypeChecker();
  const found = [];
  function visit(node) {
    const [name, typeOf] = propertyAt(node, checker);
    if (names.includes(name)) {
      const type = checker.getNonNullableType(typeOf());
      const declarations = (type.isUnion() ? type.types : [type]).flatMap(
        (each) => checker.getApparentType(each).getProperty(name)?.declarations ?? [],
      );
      if (declarations.length === 0 || !declarations.every(isOurs)) found.push([name, node.getSourceFile().fileName]);
    }
    ts.forEachChild(node, visit);
  }
  program.getSourceFiles().filter(isOurs).forEach(visit);
  return found;
}

test("no name that the portable build shortens is also one of data, the platform or a dependency", () => {
  // TextEncoder's `written` shows that the search finds such a name.
  const found = foreignUses([...INTERNAL_NAMES, "written"]);
  expect(found).toEqual([["written", expect.stringContaining("utf8.ts")]]);
}, 60_000);
