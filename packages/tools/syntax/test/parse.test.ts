import { readFileSync } from "node:fs";
import { childrenOf, parseSyntax, pathTo, type SyntaxNode, type SyntaxTree, usedNames, walk } from "@swage/syntax";
import { seededRandom } from "../../../../test-support/fuzz";

const sample = readFileSync("packages/tools/model/test/sample.smithy", "utf8");

function leavesOf({ statements }: SyntaxTree) {
  const leaves: SyntaxNode[] = [];
  walk(statements, (node) => ("text" in node || node.kind === "string") && leaves.push(node));
  return leaves;
}

function definedIn(body: string) {
  const tree = parseSyntax(`namespace ex\n${body}`);
  const names: string[] = [];
  walk(
    tree.statements,
    (node) => (node.kind === "shape" || node.kind === "member") && node.name && names.push(node.name.text),
  );
  return [names.join(" "), tree.problems.length];
}

/** Whether nodes follow one another inside their parent. */
function isOrderly(nodes: readonly SyntaxNode[], start: number, end: number): boolean {
  return nodes.every(
    (node, index) =>
      node.start >= (nodes[index - 1]?.end ?? start) &&
      node.start <= node.end &&
      node.end <= end &&
      isOrderly(childrenOf(node), node.start, node.end),
  );
}

test.each(["\n", "\r\n", "\r"])(
  "only punctuation and keywords lie outside the leaves and comments, with %j",
  (lineEnd) => {
    const tree = parseSyntax(`\ufeff${sample.replaceAll("\n", lineEnd)}`);
    expect(tree.problems).toEqual([]);
    const characters = tree.text.split("");
    for (const part of [...leavesOf(tree), ...tree.comments]) {
      if ("text" in part) expect(tree.text.slice(part.start, part.end)).toBe(part.text);
      characters.fill(" ", part.start, part.end);
    }
    expect(characters.join("").replace(/\b(metadata|namespace|use|apply|for|with)\b|[\s,:=@$(){}[\]]/g, "")).toBe("");
    const values = (each: SyntaxTree) => leavesOf(each).map((leaf) => leaf.kind === "string" && leaf.value);
    expect(values(tree)).toEqual(values(parseSyntax(sample)));
  },
);

test("pathTo leads to the node at an offset", () => {
  const text = "namespace ex\nstructure A { @range(min: 1) a: B }";
  const kinds = (word: string) =>
    pathTo(parseSyntax(text), text.lastIndexOf(word))
      .map(({ kind }) => kind)
      .join(" ");
  expect(kinds("1")).toBe("shape members member trait object entry number");
  expect(kinds("B")).toBe("shape members member id");
  expect(kinds("}")).toBe("shape members");
});

test("usedNames has the ids of shapes, and the quoted ones of a service", () => {
  const text =
    'metadata m = M\nnamespace ex\n@t([A$a, "B", x#C])\nservice S { version: "D", errors: ["E"], rename: { "x#F": "G" } }';
  expect([...usedNames(parseSyntax(text))]).toEqual(["t", "A", "E"]);
});

test.each([
  ["structure A {\n  a:\n  b: B\n}\nstring C", "A a b C"],
  ["structure A {\n  a: B\n\nstring C", "A a C"],
  ["structure A {\n  @length(min: )\n  a: B\n  b: B\n}\nstring C", "A a b C"],
  ["operation A {\n  inp\n  output := {\n    b: B\n  }\n}", "A b"],
  ['@since("1)\nstring A\n@since("2")\nstring B', "A B"],
  ['@since("""\nsome prose here\nstring A', "A"],
  ["structure\nstring B", "B"],
  ["structure A { a: B", "A a"],
])("what follows the fault in %j is read", (body, names) => {
  expect(definedIn(body)).toEqual([names, 1]);
});

test("every prefix, and any random edit, gives an orderly tree", () => {
  const random = seededRandom(1);
  const edit = (text: string) => {
    const at = random(text.length);
    return (
      text.slice(0, at) +
      ['"', '"""', "\n", "{", "}", "(", "[", "@", "$", "", " ", "//"][random(12)] +
      text.slice(at + random(8))
    );
  };
  const texts = Array.from(sample, (_, length) => [sample.slice(0, length), edit(edit(sample))]).flat();
  expect(texts.filter((text) => !isOrderly(parseSyntax(text).statements, 0, text.length)).slice(0, 1)).toEqual([]);
});
