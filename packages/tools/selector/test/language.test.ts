// biome-ignore-all lint/suspicious/noTemplateCurlyInString: that is how a selector reads a variable
import { graphOf, parseSelector, parseTemplate, SelectorSyntaxError, select } from "../src";
import { modelOf, namesOf, run } from "./support";

const zoo = modelOf(`
@httpBearerAuth @tags(["open", "free"]) service Zoo { version: "2024-01", operations: [Ping], resources: [Pen], errors: [Closed] }
@tags(["shut"]) resource Pen { identifiers: { id: Id }, read: GetPen, operations: [Feed, Wash], resources: [Pond] }
resource Pond { identifiers: { id: Id }, operations: [Drain] }
@tags(["open"]) operation Feed { input: PenInput }
operation Wash { input: PenInput }
operation Drain { input: PenInput }
@readonly operation GetPen { input: PenInput, output: Animal }
@tags([]) operation Ping {}
@error("client") @httpError(409) structure Closed {}
@mixin structure Keyed { @required id: Id }
structure PenInput with [Keyed] {}
structure Animal { young: Animals, diet: Diet, legs: Legs }
list Animals { member: Animal }
enum Diet { @tags(["raw"]) MEAT = "meat"
 HAY }
@range(min: 0, max: 9007199254740993) long Legs
@documentation("Très 🦒") @length(min: 1, max: 8) string Id
intEnum Size { BIG = 1
}
`);

test.each([
  ["string", "Diet Id"],
  ["number", "Legs Size"],
  ["integer", "Size"],
  ["collection", "Animals"],
  ["serviceType :not(operation)", "Pen Pond Zoo"],
  ["dataType :not(aggregateType)", "Diet Id Legs Size"],
  ["[id = 'zoo#Animal$diet']", "Animal$diet"],
  ["[id|name = Keyed]", "Keyed Keyed$id"],
  ["[id|member ^= Y, L i]", "Animal$legs Animal$young"],
  ["[id|member|(length) > 5]", "Animals$member"],
  ["[service|version *= '4-0'][service|id|name $= oo]", "Zoo"],
  ["[trait|httpError != 404]", "Closed"],
  ["[trait|httpError >= 'many']", ""],
  ["[trait|range|max > 9007199254740992]", "Legs"],
  ["[trait|documentation|(length) = 6]", "Id"],
  ["[trait|length|(keys) = max]", "Id"],
  ["[trait|length|constructor]", ""],
  ["operation [trait|tags|(values) ?= false]", "Drain GetPen Ping Wash"],
  ["[trait|tags|(values)|(first) = open]", "Feed Zoo"],
  ["[@trait|enum|(values): @{value} = meat && @{tags|(values)} = RAW i]", "Diet"],
  ["[@trait|enum|(values): @{name} = HAY && @{tags|(values)} = raw]", ""],
  ["[@trait|length: @{min} < @{max}]", "Id"],
  ["service $s(*) ~> [@: @{trait|tags|(values)} {<} @{var|s|trait|tags|(values)}]", "Feed Ping"],
  ["service $s(*) [@: @{trait|tags|(values)} {<<} @{var|s|trait|tags|(values)}]", ""],
  ["service $s(*) [@: @{trait|tags|(values)} {=} @{var|s|trait|tags|(values)}]", "Zoo"],
  ["service [@: @{id} {!=} @{id}]", "Zoo"],
  ["[var|missing|anything]", ""],
  ["service >", "Closed Pen Ping"],
  ["[id|name = Ping] >", ""],
  ["enum > member >", ""],
  ["resource -[read, identifier]->", "GetPen Id"],
  ["member -[target, unheardOf]->", ""],
  ["-[instanceOperation]->", "Drain Feed GetPen Wash"],
  ["resource -[bound, read]->", "GetPen Pen Zoo"],
  ["structure <-[mixin]-", "PenInput"],
  ["[id = zoo#Id] < member < *", "Keyed PenInput"],
  ["* :test(-[trait]-> [trait|authDefinition])", "Zoo"],
  ["[id = smithy.api#readonly] <-[trait]-", "GetPen"],
  ["[id = zoo#Animal] ~> :not(member)", "Animals Diet Legs"],
  [":is([id = zoo#Animal], [id = zoo#Animals]) ~> structure", "Animal"],
  ["[id = zoo#Animal] :recursive(>) structure", "Animal"],
  [":each(list, intEnum) // a comment", "Animals Size"],
  [":unheardOf(*)", ""],
  ["operation :in(:root(resource -[operation]->))", "Drain Feed Wash"],
  ["structure :in(:recursive(>))", "Animal"],
  [":topdown([trait|tags|(values) = open], [trait|tags|(values) = shut])", "Feed Ping Zoo"],
  ["[id|name = Pond] :topdown([trait|tags])", ""],
  ["[id|name = Pen] :topdown([trait|tags])", "Drain Feed Pen Pond Wash"],
  ["$x(list) :test($x(>)) ${x} [id|name = Size]", "Size$BIG"],
  ["service $x(*) :root(${x})", ""],
  ["list $x(*) :recursive($x(>) ${x}) structure ${x}", "Animals"],
])("%s", (selector, names) => expect(run(zoo, selector)).toBe(names));

test("a shape comes once for each way in which its variables were set", () => {
  const matches = parseSelector("resource $in(*) ~> [id|name = Drain]").matches(zoo);
  expect(matches.map(({ variables }) => namesOf(variables.get("in"))).sort()).toEqual(["Pen", "Pond"]);
});

test("selectors see the prelude, and other built-in shapes only where they are used", () => {
  expect(select(zoo, "[id|name = String, required] :not(member)").map(({ id }) => id)).toEqual([
    "smithy.api#String",
    "smithy.api#required",
  ]);
  expect(select(zoo, "[id|namespace ^= aws]")).toEqual([]);
  expect(select(modelOf("@aws.protocols#restJson1 service S {}"), "[trait|protocolDefinition]")).toHaveLength(1);
});

test("the graph gives edges both ways", () => {
  const graph = graphOf(zoo);
  const pen = graph.get("zoo#Pen");
  expect(graph.edgesTo(pen)).toEqual([{ from: graph.get("zoo#Zoo"), relationship: "resource", to: pen }]);
  expect(graph.edgesFrom(pen, ["read"]).map(({ to }) => to.id)).toEqual(["zoo#GetPen"]);
  expect(namesOf(graph.closure([pen], ["resource"]))).toBe("Pen Pond");
  expect(namesOf(parseSelector("-[resource]->").selectFrom(zoo, [pen]))).toBe("Pond");
});

test.each([
  ["", 1, 1, "expected a selector but found the end"],
  ["list > strnig", 1, 8, "did you mean string?"],
  ["list\r\n  [trait|length", 2, 16, "expected a comparator or `]`"],
  ["[id|nam = a]", 1, 5, "only namespace, name, member, (length)"],
  ["[id = 'a]", 1, 7, "no closing '"],
  ["* :not(list, map)", 1, 4, ":not takes one selector"],
  [":topdown(*, *, *)", 1, 2, "one or two"],
  ["-[input]-", 1, 8, "expected `]->`"],
  ["list )", 1, 6, "found `)`"],
  [":is(".repeat(5000), 1, 401, "nested more than 100 deep"],
])("a syntax error points at its place: %#", (text, line, column, reason) => {
  expect(() => parseSelector(text)).toThrow(SelectorSyntaxError);
  expect(() => parseSelector(text)).toThrow(
    expect.objectContaining({ line, column, reason: expect.stringContaining(reason) }),
  );
});

test("a syntax error shows a caret", () => {
  expect(() => parseSelector("list ! map")).toThrow("column 6\n  list ! map\n       ^");
});

test("a template shows attributes, nodes as JSON and projections sorted", () => {
  const [match] = parseSelector("service $ops(~> operation [trait|tags])").matches(zoo);
  const template = parseTemplate(
    "@@@{id|name} has @{trait|tags}, @{trait|tags|(values)}, @{var|ops|id}@{trait|since}. ",
  );
  expect(template(match)).toBe('@Zoo has ["open","free"], ["free", "open"], [zoo#Feed, zoo#Ping]. ');
  expect(() => parseTemplate("mail@home")).toThrow("column 6");
});
