import { graphOf, parseSelector } from "../src";
import { modelOf, run } from "./support";

const structures = (count: number, members: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => `structure S${index} { ${members(index)} }`).join("\n");

/** How many times a selector leaves a shape along its edges. */
function hops(model, text: string) {
  const graph = graphOf(model);
  let count = 0;
  for (const method of ["forEachNeighbor", "forEachReferrer"]) {
    graph[method] = (...args) => {
      count++;
      Object.getPrototypeOf(graph)[method].apply(graph, args);
    };
  }
  const { size } = parseSelector(text).select(model);
  return { size, count };
}

describe("where every shape leads to every other", () => {
  const knot = modelOf(structures(6, () => "a: S0, b: S1, c: S2, d: S3, e: S4, f: S5"));
  const nest = (open: string, core: string) => `${open.repeat(40)}${core}${")".repeat(40)}`;

  test.each([
    "> ".repeat(60),
    "~> ".repeat(60),
    ":is(>, > >) ".repeat(60),
    "$a(*) > ".repeat(60),
    `${"$a(*) > ".repeat(30)} \${a}`,
    nest(":not(> :not(> ", "*").concat(")".repeat(40)),
    nest(":test(> > ", "blob").concat(" blob"),
    nest(":test(~> ", "structure"),
    nest(":recursive(> ", ">"),
    nest(":in(> > ", "*"),
  ])("the work is not exponential: %#", (selector) => {
    expect(hops(knot, `[id|namespace = zoo] ${selector}`).count).toBeLessThan(60_000);
  });

  test("a selector of any length fits the stack", () => {
    expect(run(knot, `structure ${"> ".repeat(5000)} [id|name = S0]`)).toBe("S0");
  });
});

describe("on a chain of 3,000 structures", () => {
  const chain = modelOf(`${structures(3000, (index) => `next: S${index + 1}`)}\nblob S3000`);

  test.each([
    ["structure ~> blob [id|namespace = zoo]", 1],
    ["structure :test(~> blob [id|namespace = zoo])", 3000],
    ["structure [id|namespace = zoo] :not(:recursive(>) union)", 3000],
    ["blob [id|namespace = zoo] :recursive(<)", 6000],
  ])("%s is linear", (selector, expected) => {
    const { size, count } = hops(chain, selector);
    expect(size).toBe(expected);
    expect(count).toBeLessThan(30_000);
  });

  test("a question about one shape lists no others", () => {
    const graph = graphOf(chain);
    const all = jest.spyOn(graph, "all");
    const matches = parseSelector("structure > member :test(> blob)").matcher(chain);
    expect([matches(graph.get("zoo#S2999$next")), matches(graph.get("zoo#S1$next"))]).toEqual([true, false]);
    expect(all).not.toHaveBeenCalled();
  });
});
