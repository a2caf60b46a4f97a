import { s, validate } from "@swage/schema";

const messages = (schema, value) => validate(schema, value).map((problem) => problem.message);

const Order = s.structure("t#Order", {
  id: s.required(s.string("t#Id", { pattern: "^[a-z\\-]+$", length: { min: 2, max: 4 } })),
  token: s.required(s.string(), { idempotencyToken: true }),
  count: s.member(s.integer(), { range: { min: 1, max: 10 } }),
  size: s.enum("t#Size", ["s", "m"]),
  tags: s.list("t#Tags", s.structure("t#Tag", { k: s.string(), v: s.string() }), { uniqueItems: true }),
  choice: s.union("t#Choice", { a: s.string(), b: s.string() }),
});

test("a good value has no problems", () => {
  expect(
    validate(Order, { id: "a-b", count: 10, size: "m", tags: [{ k: "a" }, { k: "b" }], choice: { a: "" } }),
  ).toEqual([]);
});

test("every problem is reported, with its path", () => {
  const value = {
    count: 0,
    size: "xl",
    tags: [{ k: "a", v: "b" }, { v: "b", k: "a" }, { k: 1 }],
    choice: { a: "", b: "" },
    cuont: 1,
  };
  expect(messages(Order, value)).toEqual([
    "Order.id: is required",
    "Order.count: must be from 1 to 10",
    "Order.size: must be one of s, m",
    "Order.tags[2].k: must be a string",
    "Order.tags: must have no two equal items",
    "Order.choice: must have one member, but has 2",
    "Order.cuont: is not a member",
  ]);
  expect(validate(Order, value)[3].path).toEqual(["tags", 2, "k"]);
});

test("length counts code points, and a member's trait replaces its target's", () => {
  const Name = s.string("t#Name", { length: { max: 2 } });
  expect(messages(Name, "😀😀")).toEqual([]);
  expect(messages(Name, "abc")).toEqual(["Name: its length must be at most 2, but is 3"]);
  expect(messages(s.structure("t#S", { name: s.member(Name, { length: { max: 3 } }) }), { name: "abc" })).toEqual([]);
});

test.each([
  [s.long("t#N", { range: { max: 9007199254740992n } }), 9007199254740993n, 1],
  [s.bigDecimal("t#N", { range: { min: "0.10000000000000000001" } }), "0.1", 1],
  [s.bigDecimal("t#N", { range: { min: "0.10000000000000000001" } }), "1.1e-1", 0],
  [s.double("t#N", { range: { min: -1 } }), -2, 1],
  [s.double("t#N", { range: { min: -1 } }), Number.POSITIVE_INFINITY, 0],
  [s.double("t#N", { range: { min: -1 } }), Number.NaN, 1],
  [s.byte(), 128, 1],
  [s.integer(), 1.5, 1],
])("numbers are compared exactly (%#)", (schema, value, count) => {
  expect(validate(schema, value)).toHaveLength(count);
});

test("patterns may use Unicode classes beside needless escapes", () => {
  const Text = s.string("t#Text", { pattern: "^[\\p{L}\\_\\-\\@]+$" });
  expect(messages(Text, "æ_@")).toEqual([]);
  expect(messages(Text, "1")).toHaveLength(1);
});

test("no sensitive value or key shows", () => {
  const Secret = s.string("t#Secret", { sensitive: true, pattern: "^x$" });
  const Input = s.structure("t#Input", {
    byKey: s.map("t#ByKey", { key: Secret, value: s.integer() }),
    whole: s.map("t#Whole", { value: s.integer() }, { sensitive: true }),
  });
  const problems = validate(Input, { byKey: { hunter2: "a" }, whole: { hunter3: "a" } });
  expect(problems).toHaveLength(3);
  expect(JSON.stringify(problems)).not.toContain("hunter");
});

test("a circular value ends at the depth limit", () => {
  const Node = s.structure("t#Node", () => ({ left: Node, right: Node }));
  const node = {};
  Object.assign(node, { left: node, right: node });
  expect(messages(Node, node)).toEqual([expect.stringContaining("limits.depth is 1000")]);
});
