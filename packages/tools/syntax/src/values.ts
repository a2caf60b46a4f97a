import { SyntaxFault } from "./fault";
import { readItems } from "./recovery";
import type { Scanner } from "./scanner";
import { readString } from "./strings";
import {
  type ArrayNode,
  type EntryNode,
  type KeyNode,
  type ObjectNode,
  OPEN,
  type TraitNode,
  type ValueNode,
} from "./tree";

/** Loose, so that a number that stops short is reported as one. */
const NUMBER = /(?=[-\d])-?\d*(?:\.\d*)?(?:[eE][+-]?\d*)?/y;
const WHOLE_NUMBER = /^-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

export function readValue(scanner: Scanner, holder: { value: ValueNode | undefined }, depth = 0): void {
  holder.value = beginValue(scanner);
  finishValue(scanner, holder.value, depth);
}

/** Reads a scalar, or just the bracket that opens an array or object. */
function beginValue(scanner: Scanner): ValueNode {
  const start = scanner.offset;
  if (scanner.peek() === '"') return readString(scanner);
  if (scanner.take("{")) return { kind: "object", start, end: OPEN, items: [] };
  if (scanner.take("[")) return { kind: "array", start, end: OPEN, items: [] };
  if (scanner.skip(NUMBER)) {
    const text = scanner.text.slice(start, scanner.offset);
    if (WHOLE_NUMBER.test(text)) return { kind: "number", start, end: scanner.offset, text };
    throw new SyntaxFault(start, "invalid number: a digit must follow `-`, `.` and `e`");
  }
  const id = scanner.shapeId("a value");
  const { text, end } = id;
  return text === "true" || text === "false" || text === "null" ? { kind: "literal", start, end, text } : id;
}

function finishValue(scanner: Scanner, value: ValueNode, depth: number): void {
  if (value.kind === "object") readItems(scanner, value, "}", readEntry, scanner.descend(depth, value.start));
  else if (value.kind === "array") readItems(scanner, value, "]", readItem, scanner.descend(depth, value.start));
}

function readItem(scanner: Scanner, { items }: ArrayNode, depth: number): void {
  const item = beginValue(scanner);
  items.push(item);
  finishValue(scanner, item, depth);
}

export function readEntry(scanner: Scanner, { items, start }: ObjectNode, depth: number): void {
  const key = readKey(scanner, scanner.text[start] === "(" ? "a key or `)`" : "a key or `}`");
  const entry: EntryNode = { kind: "entry", start: key.start, end: OPEN, key, value: undefined };
  items.push(entry);
  scanner.whitespace();
  scanner.expectColon();
  scanner.whitespace();
  readValue(scanner, entry, depth);
  entry.end = scanner.offset;
}

export function readKey(scanner: Scanner, what: string): KeyNode {
  if (scanner.peek() !== '"') return scanner.name(what);
  if (scanner.at('"""')) throw new SyntaxFault(scanner.offset, "a key cannot be a text block");
  return readString(scanner);
}

export function readTraits(scanner: Scanner, traits: TraitNode[]): void {
  for (; scanner.peek() === "@"; scanner.whitespace()) readTrait(scanner, traits);
}

export function readTrait(scanner: Scanner, traits: TraitNode[]): void {
  const trait: TraitNode = { kind: "trait", start: scanner.offset++, end: OPEN, name: undefined, value: undefined };
  traits.push(trait);
  trait.name = scanner.shapeId("a trait name");
  if (scanner.take("(")) {
    scanner.whitespace();
    if (atKey(scanner)) {
      trait.value = { kind: "object", start: trait.name.end, end: OPEN, items: [] };
      readItems(scanner, trait.value, ")", readEntry, 1);
    } else {
      if (scanner.peek() !== ")") readValue(scanner, trait);
      scanner.whitespace();
      scanner.expect(")");
    }
  }
  trait.end = scanner.offset;
}

/** Whether a trait's body starts with `key:`. A lone word that no `)` follows can only be meant as a key. */
function atKey(scanner: Scanner): boolean {
  const quoted = scanner.peek() === '"';
  if (quoted ? scanner.at('"""') : !scanner.peekWord()) return false;
  return scanner.lookAhead(() => {
    if (quoted) readString(scanner);
    else if (/[.#$]/.test(scanner.shapeId("a value").text)) return false;
    scanner.whitespace();
    return quoted ? scanner.at(":") : !scanner.at(")");
  });
}
