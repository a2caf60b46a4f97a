import { scratch, swage } from "./support";

const model = scratch().save(
  "pets.smithy",
  `$version: "2"
namespace pets
service Shop { operations: [Sell, Buy] }
@http(method: "POST", uri: "/sell") operation Sell {}
operation Buy {}
@range(max: 9007199254740993) long Price`,
);

test("prints sorted ids, with the selector from a flag or from stdin", async () => {
  const expected = { code: 0, stdout: "pets#Buy\npets#Sell\n", stderr: "" };
  expect(await swage(["select", model, "--selector", "service > *"])).toEqual(expected);
  expect(await swage(["select", model], { stdin: Buffer.from("\ufeffservice\r\n> *\r\n") })).toEqual(expected);
  expect(await swage(["select", model, "--selector", "resource"])).toEqual({ ...expected, stdout: "" });
});

test("shows variables, traits, types and places as JSON", async () => {
  const { stdout } = await swage([
    "select",
    model,
    "--selector",
    "service $s(*) >",
    "--show",
    "vars,type,file",
    "--show-traits",
    "http",
  ]);
  const common = { type: "operation", vars: { s: ["pets#Shop"] }, file: expect.stringContaining("pets.smithy:") };
  expect(JSON.parse(stdout)).toEqual([
    { ...common, shape: "pets#Buy", traits: {} },
    { ...common, shape: "pets#Sell", traits: { "smithy.api#http": { method: "POST", uri: "/sell" } } },
  ]);
  expect((await swage(["select", model, "--selector", "[id|name=Price]", "--show", "traits"])).stdout).toContain(
    "9007199254740993",
  );
});

test.each([
  [["--selector", "service ~ operation"], "column 9\n  service ~ operation\n          ^"],
  [["--selector", "*", "--show", "colour"], "--show takes"],
  [[], "Give a selector"],
])("a mistake in the command line: %j", async (args, message) => {
  expect(await swage(["select", model, ...args])).toEqual({
    code: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});
