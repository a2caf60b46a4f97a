import { closest, didYouMean, nameOf } from "@swage/shapes";
import {
  keyText,
  parseSyntax,
  type SettingNode,
  SHAPE_TYPES,
  type Statement,
  SyntaxFault,
  type SyntaxTree,
  type UseNode,
} from "@swage/syntax";
import { descend, type ModelLimits } from "../limits";
import type { Report } from "../report";
import type { Source } from "../source";
import { emptyFile, type MetadataStatement, type ModelFile, parseVersion } from "../statements";
import { type IdlContext, referenceOf, reportError, reportWarning, sure } from "./context";
import { addShape } from "./shapes";
import { assignValue, traitStatements } from "./values";

/** Parses a `.smithy` file. The statements that a fault touches are set aside, so that it is the only error. */
export function parseIdl(source: Source, limits: ModelLimits, report: Report): ModelFile {
  const tree = parseSyntax(source.text, (depth, offset) => descend(depth, offset, limits));
  const file = emptyFile();
  const context = { source, report, limits, file, imported: new Map(), suffixes: { input: "Input", output: "Output" } };
  reportSyntax(context, tree);
  const controls = new Set<string>();
  let lostTraits = false;
  for (const statement of tree.statements) {
    const { kind, broken } = statement;
    const isHeader = kind === "control" || kind === "metadata";
    if (!isHeader && file.namespace === undefined && (kind !== "namespace" || broken)) {
      return { ...emptyFile(), incomplete: true };
    }
    const count = file.shapes.length;
    const added = !broken && attempt(context, statement, controls);
    if (!added || lostTraits) for (const { id } of file.shapes.splice(count)) file.damaged.push(id);
    lostTraits = !added && setAside(context, statement);
  }
  return file;
}

function reportSyntax(context: IdlContext, { problems, statements }: SyntaxTree): void {
  if (problems.length === 0) return;
  const keywords = new Map(
    statements.flatMap((node) =>
      node.kind === "shape" && node.keyword ? [[node.keyword.start, node.keyword.text]] : [],
    ),
  );
  for (const { severity, offset, message } of problems) {
    const word = message.startsWith("unknown shape type") ? keywords.get(offset) : undefined;
    const hint = didYouMean(word && closest(word, SHAPE_TYPES));
    if (severity === "error") reportError(context, offset, message + hint);
    else context.report.warning(context.source.locate(offset), message, { id: "Model.BadDocumentationComment" });
  }
}

function attempt(context: IdlContext, statement: Statement, controls: Set<string>): boolean {
  const { unquoted } = context.file;
  const { length } = unquoted;
  try {
    addStatement(context, statement, controls);
    return true;
  } catch (fault) {
    if (!(fault instanceof SyntaxFault)) throw fault;
    reportError(context, fault.offset, fault.message);
    unquoted.length = length;
    return false;
  }
}

/** Notes what a statement with a fault may have defined. Tells whether it has swallowed traits of the next shape. */
function setAside({ file, source, suffixes }: IdlContext, statement: Statement): boolean {
  const { kind, start, end } = statement;
  // It may be the version, and 2.0 raises the fewest false errors.
  if (kind === "control") file.version = 2;
  if (kind === "use") file.incomplete = true;
  if (kind !== "shape" && kind !== "apply") return false;
  const text = source.text.slice(kind === "shape" ? (statement.keyword?.start ?? start) : start, end);
  for (const [, type, name] of text.matchAll(/^[ \t]*(\w+)[ \t]+(\w+)/gm)) {
    const id = `${file.namespace}#${name}`;
    file.damaged.push(id);
    if (type === "operation") file.damaged.push(id + suffixes.input, id + suffixes.output);
  }
  return text.match(/^[@\w}]/gm)?.at(-1) === "@";
}

function addStatement(context: IdlContext, statement: Statement, controls: Set<string>): void {
  const { file, source } = context;
  if (statement.kind === "shape") {
    const name = sure(statement.name).text;
    const offset = sure(statement.keyword).start;
    const imported = context.imported.get(name);
    if (imported) reportError(context, offset, `the shape name ${name} conflicts with the imported ${imported}`);
    addShape(context, statement, `${file.namespace}#${name}`, offset);
  } else if (statement.kind === "apply") {
    const target = referenceOf(context, sure(statement.target));
    file.applies.push({ target, traits: traitStatements(context, statement.traits) });
  } else if (statement.kind === "use") addUse(context, statement);
  else if (statement.kind === "namespace") file.namespace = sure(statement.name).text;
  else {
    const setting: MetadataStatement = {
      key: keyText(sure(statement.key)),
      value: null,
      location: source.locate(statement.start),
    };
    assignValue(context, setting, "value", sure(statement.value));
    if (statement.kind === "metadata") file.metadata.push(setting);
    else addControl(context, setting, statement, controls);
  }
}

function addControl(
  context: IdlContext,
  { key, value }: MetadataStatement,
  { start }: SettingNode,
  seen: Set<string>,
): void {
  if (seen.has(key)) throw new SyntaxFault(start, `$${key} is given twice`);
  seen.add(key);
  if (key === "version") {
    const version = parseVersion(value);
    if (!version) throw new SyntaxFault(start, 'unsupported Smithy version: expected "1.0" or "2.0", in quotes');
    context.file.version = version;
  } else if (key === "operationInputSuffix" || key === "operationOutputSuffix") {
    if (typeof value !== "string") throw new SyntaxFault(start, `$${key} must be a string`);
    context.suffixes[key === "operationInputSuffix" ? "input" : "output"] = value;
  } else reportWarning(context, start, `the unknown control statement $${key} is ignored`);
}

function addUse(context: IdlContext, { target }: UseNode): void {
  const { file, imported, source } = context;
  const { text: id, start } = sure(target);
  const earlier = imported.get(nameOf(id));
  if (earlier) reportError(context, start, `the name ${nameOf(id)} is already imported, as ${earlier}`);
  else imported.set(nameOf(id), id);
  file.imports.push({ id, location: source.locate(start) });
}
