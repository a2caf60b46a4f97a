import { holdsSensitive, membersOf, s } from "@swage/schema";

test("members are resolved on first use, and once", () => {
  const members = jest.fn(() => ({ next: Node, name: s.required(s.string()) }));
  const Node = s.structure("t#Node", members);
  expect(members).not.toHaveBeenCalled();
  expect(membersOf(Node)).toBe(membersOf(Node));
  expect(membersOf(Node).map(({ name, target, traits }) => [name, target.id, traits])).toEqual([
    ["next", "t#Node", {}],
    ["name", "smithy.api#String", { required: true }],
  ]);
  expect(members).toHaveBeenCalledTimes(1);
});

test("a builder that was not called is named", () => {
  expect(() => membersOf(s.structure("t#S", { name: s.string }))).toThrow("t#S$name is not a schema");
});

test("sensitive members are found through recursion", () => {
  const Plain = s.structure("t#Plain", () => ({ next: Plain }));
  const Deep = s.structure("t#Deep", () => ({
    next: Deep,
    list: s.list("t#L", s.string("t#Secret", { sensitive: true })),
  }));
  expect([holdsSensitive(Plain), holdsSensitive(Deep)]).toEqual([false, true]);
});
