import { closest } from "@swage/shapes";
import { COMPARATORS, type Comparator } from "./comparators";
import { emptyPath, type Path, readPath } from "./paths";
import { Scanner } from "./scanner";
import { TYPE_WORDS, typesOf } from "./shape-types";
import type { Assertion, Expression, FunctionName, Operand, Sequence } from "./syntax";

const MAX_DEPTH = 100;
/** How many selectors each function takes at most. */
const FUNCTIONS: Readonly<Record<FunctionName, number>> = {
  test: Infinity,
  is: Infinity,
  not: 1,
  in: 1,
  root: 1,
  recursive: 1,
  topdown: 2,
};
/** Relationships that the specification once had, and what they mean forwards and in reverse. */
const OLDER_RELATIONSHIPS: Readonly<Record<string, readonly [string, string]>> = {
  bound: ["<-[resource]-", "-[resource]->"],
  instanceOperation: [
    "resource -[operation, put, read, update, delete]->",
    "<-[operation, put, read, update, delete]- resource",
  ],
};

export function parse(text: string): Sequence {
  const scanner = new Scanner(text);
  const sequence = readSequence(scanner, 0);
  if (scanner.peek() !== "") throw scanner.unexpected("a selector");
  return sequence;
}

function readSequence(scanner: Scanner, depth: number): Sequence {
  if (depth >= MAX_DEPTH) throw scanner.error(`functions are nested more than ${MAX_DEPTH} deep`);
  const sequence: Expression[] = [];
  do {
    if (!scanner.take("*")) sequence.push(readExpression(scanner, depth + 1));
  } while (!["", ",", ")"].includes(scanner.peek()));
  return sequence;
}

function readExpression(scanner: Scanner, depth: number): Expression {
  if (scanner.take("[")) return scanner.take("@") ? readScoped(scanner) : readAttribute(scanner);
  if (scanner.take(":")) return readFunction(scanner, depth);
  if (scanner.take("$")) return readVariable(scanner, depth);
  if (scanner.take("~>")) return { kind: "closure", reverse: false };
  if (scanner.take("-[")) return readDirected(scanner, false);
  if (scanner.take("<-[")) return readDirected(scanner, true);
  if (scanner.take(">")) return { kind: "neighbor", reverse: false };
  if (scanner.take("<")) return { kind: "neighbor", reverse: true };
  const start = scanner.start();
  const word = scanner.identifier("a selector");
  if (TYPE_WORDS.includes(word)) return { kind: "type", types: typesOf(word) };
  const hint = closest(word, TYPE_WORDS);
  throw scanner.error(`unknown shape type ${word}${hint ? ` (did you mean ${hint}?)` : ""}`, start);
}

function readDirected(scanner: Scanner, reverse: boolean): Expression {
  const relationships = scanner.list(",", () => scanner.identifier("a relationship"));
  scanner.expect(reverse ? "]-" : "]->");
  const neighbor: Expression = { kind: "neighbor", reverse, relationships };
  const older = relationships.filter((name) => Object.hasOwn(OLDER_RELATIONSHIPS, name));
  if (older.length === 0) return neighbor;
  const meanings = older.map((name) => parse(OLDER_RELATIONSHIPS[name][Number(reverse)]));
  return { kind: "is", args: [[neighbor], ...meanings] };
}

function readFunction(scanner: Scanner, depth: number): Expression {
  const start = scanner.start();
  const name = scanner.identifier("the name of a function");
  scanner.expect("(");
  const args = scanner.list(",", () => readSequence(scanner, depth));
  scanner.expect(")");
  if (name === "each") return { kind: "is", args };
  // The specification has an unknown function yield nothing.
  if (!Object.hasOwn(FUNCTIONS, name)) return { kind: "is", args: [] };
  const kind = name as FunctionName;
  if (args.length <= FUNCTIONS[kind]) return { kind, args };
  throw scanner.error(`:${name} takes ${FUNCTIONS[kind] === 1 ? "one selector" : "one or two selectors"}`, start);
}

function readVariable(scanner: Scanner, depth: number): Expression {
  const isRead = scanner.take("{");
  const name = scanner.identifier("the name of a variable");
  scanner.expect(isRead ? "}" : "(");
  if (isRead) return { kind: "get", name };
  const args = [readSequence(scanner, depth)];
  scanner.expect(")");
  return { kind: "set", name, args };
}

function readAttribute(scanner: Scanner): Expression {
  const path = readPath(scanner, "shape");
  if (scanner.take("]")) return { kind: "attribute", path, assertions: [] };
  const comparator = readComparator(scanner, "a comparator or `]`");
  const right = scanner.list(",", () => scanner.value());
  const assertion = { left: emptyPath(path.kind), comparator, right, ignoreCase: scanner.take("i") };
  scanner.expect("]");
  return { kind: "attribute", path, assertions: [assertion] };
}

function readScoped(scanner: Scanner): Expression {
  const path = scanner.peek() === ":" ? emptyPath("shape") : readPath(scanner, "shape");
  scanner.expect(":");
  const assertions = scanner.list("&&", (): Assertion => {
    const left = readOperand(scanner, path);
    const comparator = readComparator(scanner, "a comparator");
    const right = scanner.list(",", () => readOperand(scanner, path));
    return { left, comparator, right, ignoreCase: scanner.take("i") };
  });
  scanner.expect("]", "`&&` or `]`");
  return { kind: "scoped", path, assertions };
}

function readOperand(scanner: Scanner, scope: Path): Operand {
  if (!scanner.take("@{")) return scanner.value();
  const path = readPath(scanner, scope.kind);
  scanner.expect("}");
  return path;
}

function readComparator(scanner: Scanner, wanted: string): Comparator {
  for (const [token, comparator] of Object.entries(COMPARATORS)) if (scanner.take(token)) return comparator;
  throw scanner.unexpected(wanted);
}
