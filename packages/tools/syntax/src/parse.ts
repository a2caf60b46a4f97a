import { SyntaxFault } from "./fault";
import { readStatement } from "./recovery";
import { type Descend, Scanner } from "./scanner";
import { SHAPE_TYPES } from "./shape-types";
import { newShape, readShapeRest } from "./shapes";
import {
  type ApplyNode,
  type NamespaceNode,
  OPEN,
  type SettingNode,
  type ShapeNode,
  type Statement,
  type SyntaxTree,
  type UseNode,
} from "./tree";
import { readKey, readTrait, readTraits, readValue } from "./values";

const DEFAULT_DEPTH = 1000;

const MISPLACED = /* @__PURE__ */ new Map([
  ["apply", "traits cannot be put on an `apply` statement"],
  ["metadata", "`metadata` must come before the namespace"],
  ["namespace", "a file has only one namespace"],
  ["use", "`use` must come before the first shape"],
]);

/** Parses the text of a `.smithy` file, with any line ends. `descend` sets how deeply values may be nested. */
export function parseSyntax(text: string, descend: Descend = descendByDefault): SyntaxTree {
  const scanner = new Scanner(text, descend);
  const statements: Statement[] = [];
  const begin = (): { start: number; end: number; broken: boolean } => ({
    start: scanner.offset,
    end: OPEN,
    broken: false,
  });
  const setting = (kind: SettingNode["kind"]): SettingNode =>
    readStatement<SettingNode>(scanner, { kind, ...begin(), key: undefined, value: undefined }, readSetting);

  scanner.skip(/\ufeff+/y);
  scanner.whitespace();
  while (scanner.at("$")) statements.push(setting("control"));
  while (scanner.peekWord() === "metadata") statements.push(setting("metadata"));
  if (!scanner.atEnd) {
    if (scanner.peekWord() === "namespace") {
      statements.push(
        readStatement<NamespaceNode>(scanner, { kind: "namespace", ...begin(), name: undefined }, readNamespace),
      );
    } else scanner.report(scanner.offset, scanner.expected("`namespace`").message);
    const last = statements.at(-1);
    // With no namespace, the file may not be IDL at all.
    scanner.muted ||= last?.kind !== "namespace" || last.broken;
  }
  while (scanner.peekWord() === "use") {
    statements.push(readStatement<UseNode>(scanner, { kind: "use", ...begin(), target: undefined }, readUse));
  }
  while (!scanner.atEnd) {
    statements.push(
      scanner.peekWord() === "apply"
        ? readStatement<ApplyNode>(
            scanner,
            { kind: "apply", ...begin(), target: undefined, brace: undefined, traits: [] },
            readApply,
          )
        : readStatement(scanner, newShape(scanner, scanner.offset), readShape),
    );
  }
  scanner.dropDocs();
  return { text, statements, comments: scanner.comments, problems: scanner.problems };
}

function descendByDefault(depth: number, offset: number): number {
  if (depth < DEFAULT_DEPTH) return depth + 1;
  throw new SyntaxFault(offset, `the value is nested more than ${DEFAULT_DEPTH} deep`);
}

function readSetting(scanner: Scanner, setting: SettingNode): void {
  const isControl = scanner.take("$");
  if (!isControl && scanner.keyword("metadata")) scanner.expectSpaces();
  setting.key = readKey(scanner, isControl ? "the name of a control statement" : "a metadata key");
  scanner.spaces();
  if (isControl) scanner.expectColon();
  else scanner.expect("=");
  scanner.spaces();
  readValue(scanner, setting);
}

function readNamespace(scanner: Scanner, namespace: NamespaceNode): void {
  scanner.keyword("namespace");
  scanner.expectSpaces();
  namespace.name = scanner.namespace("a namespace");
}

function readUse(scanner: Scanner, use: UseNode): void {
  scanner.keyword("use");
  scanner.expectSpaces();
  use.target = scanner.shapeId("an absolute shape id");
  const { text, start } = use.target;
  if (!text.includes("#") || text.includes("$")) {
    throw new SyntaxFault(start, "`use` takes the absolute id of a shape, such as example.weather#City");
  }
}

function readShape(scanner: Scanner, shape: ShapeNode): void {
  readTraits(scanner, shape.traits);
  scanner.dropDocs();
  shape.keyword = scanner.name("a shape");
  const { text, start } = shape.keyword;
  shape.type = SHAPE_TYPES.find((type) => type === text);
  if (!shape.type) throw new SyntaxFault(start, MISPLACED.get(text) ?? `unknown shape type \`${text}\``);
  scanner.expectSpaces();
  shape.name = scanner.name("a shape name");
  readShapeRest(scanner, shape);
}

function readApply(scanner: Scanner, apply: ApplyNode): void {
  scanner.keyword("apply");
  scanner.expectWhitespace();
  apply.target = scanner.shapeId("a shape id");
  scanner.expectWhitespace();
  if (scanner.at("{")) {
    apply.brace = scanner.offset++;
    scanner.whitespace();
    readTraits(scanner, apply.traits);
    scanner.expect("}");
  } else if (scanner.at("@")) readTrait(scanner, apply.traits);
  else throw scanner.expected("a trait or `{`");
}
