import { findCycles } from "./cycles.mjs";

const graph = (edges) => new Map(Object.entries(edges));

test("two ways to one file are no cycle", () => {
  expect(findCycles(graph({ a: ["b", "c"], b: ["d"], c: ["d"] }))).toEqual([]);
});

test("names the files of each cycle", () => {
  expect(findCycles(graph({ a: ["b"], b: ["c"], c: ["b"], d: ["d"] }))).toEqual([
    ["b", "c", "b"],
    ["d", "d"],
  ]);
});
