import { nameOf } from "../ids";
import type { ModelLimits } from "../limits";
import type { Report } from "../report";
import type { NodeValue } from "../shapes";
import { type Source, SyntaxFault } from "../source";
import {
  emptyFile,
  emptyShape,
  type MetadataStatement,
  type ModelFile,
  parseVersion,
  SHAPE_TYPES,
} from "../statements";
import { closest, didYouMean } from "../suggest";
import { type IdlContext, readReference } from "./context";
import { Scanner } from "./scanner";
import { readShape } from "./shapes";
import { expectColon, readKey, readPreamble, readTrait, readTraits, readValue } from "./values";

/** The start of a line that can start a statement. */
const STATEMENT = /^(?:@|\/\/\/|\$|[A-Za-z]\w*[ \t]+[\w"])/gm;

const MISPLACED = /* @__PURE__ */ new Map([
  ["metadata", "`metadata` must come before the namespace"],
  ["namespace", "a file has only one namespace"],
  ["use", "`use` must come before the first shape"],
]);

/** Parses a `.smithy` file. After a syntax error it goes on at the next statement. */
export function parseIdl(source: Source, limits: ModelLimits, report: Report): ModelFile {
  const scanner = new Scanner(source, report);
  const file = emptyFile();
  const context = { scanner, limits, file, imported: new Map(), suffixes: { input: "Input", output: "Output" } };
  const controls = new Set<string>();
  scanner.whitespace();
  while (scanner.at("$")) {
    // The statement that failed may be the version, and 2.0 raises the fewest false errors.
    if (!attempt(context, () => readControl(context, controls))) file.version = 2;
  }
  while (scanner.peekWord() === "metadata") attempt(context, () => readMetadata(context));
  if (scanner.atEnd) return file;
  if (!attempt(context, () => readNamespace(context))) return { ...emptyFile(), incomplete: true };
  while (scanner.peekWord() === "use") if (!attempt(context, () => readUse(context))) file.incomplete = true;
  readStatements(context);
  scanner.dropDocs();
  return file;
}

/** Reads one statement. On a fault, reports it and moves to the next line that can start one. */
function attempt({ scanner, file }: IdlContext, read: () => void): boolean {
  const start = scanner.offset;
  const unquoted = file.unquoted.length;
  try {
    read();
    return true;
  } catch (fault) {
    if (!(fault instanceof SyntaxFault)) throw fault;
    scanner.error(fault.offset, fault.message);
    scanner.takeDocs();
    file.unquoted.length = unquoted;
    // After a missing bracket, the fault is on the first line of the next statement.
    STATEMENT.lastIndex = Math.max(start + 1, scanner.text.lastIndexOf("\n", fault.offset - 1));
    scanner.offset = STATEMENT.exec(scanner.text)?.index ?? scanner.text.length;
    return false;
  }
}

function readControl(context: IdlContext, seen: Set<string>): void {
  const { scanner } = context;
  const { offset } = scanner;
  scanner.expect("$");
  const key = readKey(scanner, "the name of a control statement");
  scanner.spaces();
  expectColon(scanner);
  scanner.spaces();
  let value = null as NodeValue;
  readValue(context, (read) => (value = read));
  if (seen.has(key)) throw new SyntaxFault(offset, `$${key} is given twice`);
  seen.add(key);
  if (key === "version") {
    const version = parseVersion(value);
    if (!version) throw new SyntaxFault(offset, 'unsupported Smithy version: expected "1.0" or "2.0", in quotes');
    context.file.version = version;
  } else if (key === "operationInputSuffix" || key === "operationOutputSuffix") {
    if (typeof value !== "string") throw new SyntaxFault(offset, `$${key} must be a string`);
    context.suffixes[key === "operationInputSuffix" ? "input" : "output"] = value;
  } else scanner.warning(offset, `the unknown control statement $${key} is ignored`);
  scanner.lineBreak();
}

function readMetadata(context: IdlContext): void {
  const { scanner } = context;
  const location = scanner.location();
  scanner.expect("metadata");
  scanner.expectSpaces();
  const statement: MetadataStatement = { key: readKey(scanner, "a metadata key"), value: null, location };
  scanner.spaces();
  scanner.expect("=");
  scanner.spaces();
  readValue(context, (value) => (statement.value = value));
  scanner.lineBreak();
  context.file.metadata.push(statement);
}

function readNamespace({ scanner, file }: IdlContext): void {
  if (!scanner.keyword("namespace")) throw scanner.expected("`namespace`");
  scanner.expectSpaces();
  file.namespace = scanner.namespace("a namespace");
  scanner.lineBreak();
}

function readUse({ scanner, file, imported }: IdlContext): void {
  scanner.expect("use");
  scanner.expectSpaces();
  const { offset } = scanner;
  const id = scanner.shapeId("an absolute shape id");
  if (!id.includes("#") || id.includes("$")) {
    throw new SyntaxFault(offset, "`use` takes the absolute id of a shape, such as example.weather#City");
  }
  scanner.lineBreak();
  const earlier = imported.get(nameOf(id));
  if (earlier) scanner.error(offset, `the name ${nameOf(id)} is already imported, as ${earlier}`);
  else imported.set(nameOf(id), id);
  file.imports.push({ id, location: scanner.location(offset) });
}

/** Reads the shapes and `apply` statements. Shapes that a fault touches are set aside, so that it is the only error. */
function readStatements(context: IdlContext): void {
  const { scanner, file } = context;
  let lostTraits = false;
  while (!scanner.atEnd) {
    const start = scanner.offset;
    const count = file.shapes.length;
    const read = attempt(context, () => readStatement(context));
    if (!read || lostTraits) for (const { id } of file.shapes.splice(count)) file.damaged.push(id);
    const passed = read ? "" : scanner.text.slice(start, scanner.offset);
    for (const [, name] of passed.matchAll(/^[ \t]*\w+[ \t]+(\w+)/gm)) file.damaged.push(`${file.namespace}#${name}`);
    // Where the last thing passed is a trait, it was the next shape's.
    lostTraits = passed.match(/^[@\w}]/gm)?.at(-1) === "@";
  }
}

function readStatement(context: IdlContext): void {
  const { scanner } = context;
  if (scanner.peekWord() === "apply") readApply(context);
  else {
    const traits = readPreamble(context);
    const { offset } = scanner;
    const word = scanner.identifier("a shape");
    const type = SHAPE_TYPES.find((type) => type === word);
    if (!type) throw new SyntaxFault(offset, describeKeyword(word));
    scanner.expectSpaces();
    const name = scanner.identifier("a shape name");
    const imported = context.imported.get(name);
    if (imported) scanner.error(offset, `the shape name ${name} conflicts with the imported ${imported}`);
    readShape(context, { ...emptyShape(`${context.file.namespace}#${name}`, type, scanner.location(offset)), traits });
  }
  scanner.lineBreak();
}

function describeKeyword(word: string): string {
  if (word === "apply") return "traits cannot be put on an `apply` statement";
  return MISPLACED.get(word) ?? `unknown shape type \`${word}\`${didYouMean(closest(word, SHAPE_TYPES))}`;
}

function readApply(context: IdlContext): void {
  const { scanner } = context;
  scanner.expect("apply");
  scanner.expectWhitespace();
  const target = readReference(context);
  scanner.expectWhitespace();
  if (scanner.take("{")) {
    scanner.whitespace();
    context.file.applies.push({ target, traits: readTraits(context) });
    scanner.expect("}");
  } else if (scanner.at("@")) context.file.applies.push({ target, traits: [readTrait(context)] });
  else throw scanner.expected("a trait or `{`");
}
