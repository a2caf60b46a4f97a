// A user's project as it stood at the first release: clients that the release generated, and a program over all that it
// exported. Nothing in that folder may change. If a test here fails, it is Swage that has broken its promise.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { typeErrors } from "../../test-support/type-check";
import * as aws from "./first-release/program/aws";
import * as client from "./first-release/program/client";
import * as tools from "./first-release/program/tools";
import * as values from "./first-release/program/values";

const read = (...path: string[]) =>
  readFileSync(join(__dirname, "first-release", ...path), "utf8").replaceAll("\r", "");
const sourcesIn = (folder: string) =>
  readdirSync(join(__dirname, "first-release", folder))
    .sort()
    .map((name) => [join(__dirname, "first-release", folder, name), read(folder, name)] as const);
const program = sourcesIn("program");
const sources = new Map([...sourcesIn("generated"), ...program]);

test("the project is as it was frozen", () => {
  const digest = createHash("sha256").update([read("exports.txt"), ...sources.values()].join("\0"));
  expect(digest.digest("hex")).toBe("704a56e76f9ea314767ccae17098922238893710abcddf33fd067f4f49e952d1");
});

test("the program uses every name that the release exported", () => {
  const names = read("exports.txt").match(/\w+(?=,| \})/g);
  const words = new Set(program.flatMap(([, source]) => source.replace(/^import [^;]*;/gm, "").match(/\w+/g)));
  expect(names).toHaveLength(122);
  expect(names.filter((name) => !words.has(name))).toEqual([]);
});

test("it compiles", () => expect(typeErrors(sources)).toBe(""), 120_000);

test.each(Object.entries({ ...aws, ...client, ...tools, ...values }))("it runs: %s", async (_, check) => check());
