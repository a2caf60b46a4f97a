import { setField } from "@swage/codec";
import { descend } from "../limits";
import { exactNumber } from "../numbers";
import type { NodeObject, NodeValue } from "../shapes";
import { duplicateKey, SyntaxFault } from "../source";
import type { TraitStatement } from "../statements";
import { type IdlContext, refer } from "./context";
import type { Scanner } from "./scanner";
import { readString } from "./strings";

/** Loose, so that a number that stops short is reported as one. */
const NUMBER = /(?=[-\d])-?\d*(?:\.\d*)?(?:[eE][+-]?\d*)?/y;
const WHOLE_NUMBER = /^-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

/** Takes a value. For an unquoted shape id it is called again, once the id is resolved. */
type Assign = (value: NodeValue) => void;

export function readValue(context: IdlContext, assign: Assign, depth = 0): void {
  const { scanner, limits } = context;
  const start = scanner.offset;
  if (scanner.at('"')) assign(readString(scanner));
  else if (scanner.take("{")) assign(readObject(context, "}", descend(depth, start, limits)));
  else if (scanner.take("[")) {
    const inner = descend(depth, start, limits);
    const array: NodeValue[] = [];
    for (scanner.whitespace(); !scanner.take("]"); scanner.whitespace()) {
      const index = array.length;
      readValue(context, (item) => (array[index] = item), inner);
    }
    assign(array);
  } else {
    const number = scanner.match(NUMBER);
    if (number === undefined) readWord(context, assign);
    else if (WHOLE_NUMBER.test(number)) assign(exactNumber(number.replace(/^(-?)0+(?=\d)/, "$1"), start, limits));
    else throw new SyntaxFault(start, "invalid number: a digit must follow `-`, `.` and `e`");
  }
}

function readWord(context: IdlContext, assign: Assign): void {
  const { offset } = context.scanner;
  const word = context.scanner.shapeId("a value");
  if (word === "true" || word === "false") assign(word === "true");
  else if (word === "null") assign(null);
  else {
    const reference = refer(context, word, offset);
    context.file.unquoted.push({ reference, assign });
    assign(reference.id);
  }
}

function readObject(context: IdlContext, closer: string, depth: number): NodeObject {
  const object: NodeObject = {};
  for (const { key } of entries(context.scanner, closer)) {
    readValue(context, (value) => setField(object, key, value), depth);
  }
  return object;
}

/** Steps through `key: value` pairs and the bracket that closes them. The caller reads each value. */
export function* entries(scanner: Scanner, closer: string): Generator<{ key: string; offset: number }> {
  const seen = new Set<string>();
  for (scanner.whitespace(); !scanner.take(closer); scanner.whitespace()) {
    const { offset } = scanner;
    const key = readKey(scanner, `a key or \`${closer}\``);
    if (seen.has(key)) throw duplicateKey(key, offset);
    seen.add(key);
    scanner.whitespace();
    expectColon(scanner);
    scanner.whitespace();
    yield { key, offset };
  }
}

export function readKey(scanner: Scanner, what: string): string {
  if (scanner.at('"""')) throw new SyntaxFault(scanner.offset, "a key cannot be a text block");
  return scanner.at('"') ? readString(scanner) : scanner.identifier(what);
}

export function expectColon(scanner: Scanner): void {
  if (scanner.at(":=") || !scanner.take(":")) throw scanner.expected("`:`");
}

/** Reads the documentation comment and the traits that come before a shape or member. */
export function readPreamble(context: IdlContext): TraitStatement[] {
  const { scanner } = context;
  scanner.whitespace();
  const docs = scanner.takeDocs();
  const traits = readTraits(context);
  scanner.dropDocs();
  if (docs) traits.push({ trait: refer(context, "smithy.api#documentation", docs.offset), value: docs.text });
  return traits;
}

export function readTraits(context: IdlContext): TraitStatement[] {
  const traits: TraitStatement[] = [];
  for (; context.scanner.at("@"); context.scanner.whitespace()) traits.push(readTrait(context));
  return traits;
}

export function readTrait(context: IdlContext): TraitStatement {
  const { scanner } = context;
  const { offset } = scanner;
  scanner.expect("@");
  const statement: TraitStatement = {
    trait: refer(context, scanner.shapeId("a trait name"), offset),
    value: undefined,
  };
  if (!scanner.take("(")) return statement;
  scanner.whitespace();
  if (atKey(scanner)) {
    statement.value = readObject(context, ")", 1);
    return statement;
  }
  if (!scanner.at(")")) readValue(context, (value) => (statement.value = value));
  scanner.whitespace();
  scanner.expect(")");
  return statement;
}

/** Whether a trait's body starts with `key:`. A lone word that no `)` follows can only be meant as a key. */
function atKey(scanner: Scanner): boolean {
  const { offset } = scanner;
  const quoted = scanner.at('"');
  if (quoted ? scanner.at('"""') : !scanner.peekWord()) return false;
  const isId = !quoted && /[.#$]/.test(scanner.shapeId("a value"));
  if (quoted) readString(scanner);
  scanner.whitespace();
  const found = quoted ? scanner.at(":") : !isId && !scanner.at(")");
  scanner.offset = offset;
  return found;
}
