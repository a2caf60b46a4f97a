import { readFileSync } from "node:fs";
import { formatIdl } from "@swage/format";
import { type Diagnostic, ModelError } from "@swage/model";
import { parseSyntax } from "@swage/syntax";
import { seededRandom } from "../../../../test-support/fuzz";
import { faultsOf } from "./support";

const HEAD = '$version: "2"\n\nnamespace ex\n\n';
const format = (body: string) => formatIdl(HEAD + body).slice(HEAD.length, -1);
const long = (letter: string) => `"${letter.repeat(50)}"`;

test.each([
  ["list A{member:B,}", "list A {\n    member: B\n}"],
  ["@tags( [ a\nb ] ) @sensitive() string A", "@tags([a, b])\n@sensitive\nstring A"],
  ['@t("a":1,"b c":{x:[]})\nstring A', '@t(\n    a: 1\n    "b c": {\n        x: []\n    }\n)\nstring A'],
  ["@t([{a:1},{}])\nstring A", "@t([\n    {\n        a: 1\n    }\n    {}\n])\nstring A"],
  [`@t([${[..."abc"].map(long)}])\nstring A`, `@t([\n    ${[..."abc"].map(long).join("\n    ")}\n])\nstring A`],
  ['@t(a:"""\n x\n  y\n """)\nstring A', '@t(\n    a: """\n        x\n         y\n        """\n)\nstring A'],
  ["structure A{@required a:B\n$b=1\n}", "structure A {\n    @required\n    a: B\n\n    $b = 1\n}"],
  ["enum A {B //b\nC}", "enum A {\n    B // b\n    C\n}"],
  ['service A{version:"1"}', 'service A { version: "1" }'],
  ['service A{"operations":[B]}', "service A {\n    operations: [\n        B\n    ]\n}"],
  [
    "operation A{input:=for R with[M]{} errors:[E]}",
    "operation A {\n    input := for R with [M] {}\n    errors: [\n        E\n    ]\n}",
  ],
  ["apply A {@a @b}\n/// none\napply A\n@c", "apply A {\n    @a\n    @b\n}\n// none\n\napply A @c"],
  [
    "use b#B\n// a\nuse a#A\n// gone\nuse c#C // too\nmap M {key:A value:B}",
    "// a\nuse a#A\n\nuse b#B\n\nmap M {\n    key: A\n    value: B\n}",
  ],
  ["structure A // a\n{}", "// a\nstructure A {}"],
])("%j", (before, after) => {
  expect(format(before)).toBe(after);
});

test.each([
  "/// Two spaces  \n/// break a line\nstring A",
  '@documentation("ends in a space \nand goes on")\nstring A',
  '@documentation("""\n  a tab\t\n  "quoted" """)\nstring A',
  '@documentation("""\n  a backslash \\\\ """)\nstring A',
  "structure A { /// Of a\n a: String }",
  "structure A /// Of nothing\n{}",
  'use other#Get\nservice A { operations: ["Get"] }',
  "// Not about the import\n\nuse other#Unused\nstring A",
  "@sensitive(\n// why\n)\nstring A",
  "service A { operations // why\n: [] }",
])("nothing is lost from %j", (body) => {
  expect(faultsOf(HEAD + body)).toEqual([]);
});

test("documentation that becomes a plain comment is a warning", () => {
  const warnings: Diagnostic[] = [];
  const text = `${HEAD}structure A {\n  a: B /// beside\n  b: B\n}\n\n//// Banner\n\nstring B\n`;
  expect(formatIdl(text, { onWarning: (warning) => warnings.push(warning) })).toMatch(
    /B \/\/ beside\n.*\/\/ \/\/ Banner\n/s,
  );
  expect(warnings.map(({ location }) => location.line).sort((a, b) => a - b)).toEqual([6, 10]);
});

test("CRLF and a byte-order mark are kept", () => {
  const text = `\ufeff${HEAD}@since("""\n a\n """)\nlist A {member:B}`;
  expect(formatIdl(text.replaceAll("\n", "\r\n"))).toBe(formatIdl(text).replaceAll("\n", "\r\n"));
  expect(formatIdl(text)).toMatch(/^\ufeff\$[^\r]*$/);
});

test("a syntax error is a ModelError with its place", () => {
  const attempt = () => formatIdl(`${HEAD}list A { member }`, { file: "a.smithy" });
  expect(attempt).toThrow(ModelError);
  expect(attempt).toThrow("a.smithy:5:17: error: expected `:`");
});

test("the deepest value that parses can be formatted", () => {
  expect(formatIdl(`metadata a = ${"{a:[".repeat(500)}${"]}".repeat(500)}`)).toContain("a: []");
});

test("comments in random places are kept, with the model, and the result is stable", () => {
  const sample = readFileSync("packages/tools/model/test/sample.smithy", "utf8");
  const places = [...sample.matchAll(/[\s,:(){}[\]]/g)].flatMap(({ index }) => [index, index + 1]);
  const random = seededRandom(1);
  let tried = 0;
  for (let round = 0; round < 600; round++) {
    const chosen = Array.from({ length: 1 + random(3) }, () => places[random(places.length)]).sort((a, b) => b - a);
    const text = chosen.reduce((each, at) => {
      const comment = `${["", " ", "\n", "\n\n"][random(4)]}${"/".repeat(2 + random(3))} c${at}\n${"\n".repeat(random(2))}`;
      return each.slice(0, at) + comment + each.slice(at);
    }, sample);
    if (parseSyntax(text).problems.some(({ severity }) => severity === "error")) continue;
    tried++;
    const faults = faultsOf(text).filter((fault) => fault !== "documentation demoted");
    if (faults.length > 0) throw new Error(`${faults} in\n${text}`);
  }
  expect(tried).toBeGreaterThan(100);
});
