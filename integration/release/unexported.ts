import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";

/**
 * The types that a package's exports lead to, and that a user's declaration file could neither import nor write out:
 * its interfaces and classes, and any alias that one of its files shares with another.
 */
export function unexportedTypes(root: string): string[] {
  const { exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const entries = Object.values<{ import?: { types: string } }>(exports).flatMap((each) =>
    each.import ? join(root, each.import.types) : [],
  );
  const program = ts.createProgram(entries, { module: ts.ModuleKind.NodeNext, types: [], noLib: true });
  const checker = program.getTypeChecker();
  const targetOf = (symbol: ts.Symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const exportsOf = (file: ts.SourceFile) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(file)).map(targetOf);
  const ownOf = ({ declarations = [] }: ts.Symbol) =>
    declarations.filter((node) => node.getSourceFile().fileName.startsWith(join(root, "dist")));

  const exported = new Set(entries.flatMap((file) => exportsOf(program.getSourceFile(file))));
  const reached = new Set(exported);
  const named = new Set<ts.Symbol>();
  const visit = (node: ts.Node) => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (
      symbol &&
      targetOf(symbol).flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class | ts.SymbolFlags.TypeAlias)
    ) {
      reached.add(targetOf(symbol));
      // What is only extended is never the type of anything.
      if (ts.isTypeReferenceNode(node.parent)) named.add(targetOf(symbol));
    }
    ts.forEachChild(node, visit);
  };
  for (const symbol of reached) ownOf(symbol).forEach(visit);
  const isNeeded = (symbol: ts.Symbol) =>
    ownOf(symbol).some((node) => !ts.isTypeAliasDeclaration(node) || exportsOf(node.getSourceFile()).includes(symbol));
  return [...named]
    .filter((symbol) => !exported.has(symbol) && isNeeded(symbol))
    .map(({ name }) => name)
    .sort();
}
