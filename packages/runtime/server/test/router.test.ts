import { Router, segmentsOf } from "../src/protocols/router";
import { parsePairs } from "../src/readers/pairs";

const PATTERNS = [
  "/",
  "/a/b",
  "/a/{x}",
  "/a/{x}?q",
  "/a/{x}?q&r=1",
  "/{x}/b/c",
  "/a/{x+}",
  "/a/{x+}/z",
  "/g/{x+}/{y}/{z}",
  "/g/{x+}/end",
  "/caf%C3%A9",
];

describe.each([PATTERNS, PATTERNS.toReversed()].map((order) => [order]))("in either order", (patterns) => {
  const router = new Router<string>();
  for (const pattern of patterns) router.add("GET", pattern, pattern);

  test.each([
    ["/", "/"],
    ["/a/b?q", "/a/b"],
    ["/a/b/", "/a/b"],
    ["/a/x%2Fy+%2541", "/a/{x}", "x/y+%41"],
    ["/a/c?r=1", "/a/{x}", "c"],
    ["/a/c?q=5&r=2", "/a/{x}?q", "c"],
    ["/a/c?r=1&q", "/a/{x}?q&r=1", "c"],
    ["/a/b/c", "/a/{x+}", "b/c"],
    ["/d/b/c", "/{x}/b/c", "d"],
    ["/a/../x//y/", "/a/{x+}", "../x//y/"],
    ["/a/y/z/y/z", "/a/{x+}/z", "y/z/y"],
    ["/g/1/2/3/end", "/g/{x+}/end", "1/2/3"],
    ["/g/1/2/3/4", "/g/{x+}/{y}/{z}", "1/2", "3", "4"],
    ["/caf%c3%a9", "/caf%C3%A9"],
    ["/a", undefined],
    ["/a/", undefined],
    ["//b/c", undefined],
    ["/g/end", undefined],
  ])("%s goes to %s", (...[target, pattern, ...labels]) => {
    const [path, search = ""] = target.split("?");
    const match = router.match("GET", segmentsOf(path), { query: parsePairs(search, "") } as never);
    expect([match?.entry.value, ...(match?.labels ?? [])]).toEqual([pattern, ...labels]);
  });
});

test("a pattern that differs only in the names of its labels has a rival", () => {
  const router = new Router<number>();
  expect(["/{a}?x&y", "/{b}?y&x", "/{c}", "/{d}/"].map((uri, index) => router.add("GET", uri, index))).toEqual([
    undefined,
    0,
    undefined,
    2,
  ]);
});
