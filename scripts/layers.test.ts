import { checkImport } from "./layers.mjs";

const pkg = (name, ...dependencies) => ({
  name,
  manifest: { dependencies: Object.fromEntries(dependencies.map((d) => [d, "*"])) },
});

test.each([
  [pkg("client", "@swage/codec"), "a.ts", "@swage/codec"],
  [pkg("client"), "steps/a.ts", "../call"],
  [pkg("client"), "platform.node.ts", "node:crypto"],
  [pkg("cli"), "main.ts", "node:fs"],
])("allows %j %s to import %s", (from, file, specifier) => {
  expect(checkImport(from, file, specifier)).toBeUndefined();
});

test.each([
  [pkg("codec", "@swage/client"), "a.ts", "@swage/client", /point down/],
  [pkg("codec-json", "@swage/codec-xml"), "a.ts", "@swage/codec-xml", /point down/],
  [pkg("aws-sdk", "@swage/model"), "a.ts", "@swage/model", /is a tool/],
  [pkg("protocols", "@swage/client"), "a.ts", "@swage/client", /point down/],
  [pkg("server", "@swage/client"), "a.ts", "@swage/client", /other end/],
  [pkg("client"), "a.ts", "../../aws/src/index", /leaves the package/],
  [pkg("client"), "a.ts", "node:crypto", /needs Node/],
  [pkg("client"), "a.ts", "./platform.node", /#platform/],
  [pkg("client"), "a.ts", "@smithy/core/serde", /dependencies/],
])("refuses %j %s importing %s", (from, file, specifier, message) => {
  expect(checkImport(from, file, specifier)).toMatch(message);
});
