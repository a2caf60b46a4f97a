// With the built package.
import { readdirSync, readFileSync } from "node:fs";
import { INTERNAL_NAMES } from "../../scripts/internal-names.mjs";

const textIn = (folder, ending) =>
  readdirSync(folder)
    .filter((file) => file.endsWith(ending))
    .map((file) => readFileSync(`${folder}/${file}`, "utf8"))
    .join("\n");
const internalAmong = (text, pattern) => {
  const found = new Set(text.match(pattern));
  return INTERNAL_NAMES.filter((name) => found.has(name));
};

test("each is listed once, and shortened in the portable build alone", () => {
  const accessed = /(?<=[\w)\]]\??\.)\w+/g;
  expect(new Set(INTERNAL_NAMES).size).toBe(INTERNAL_NAMES.length);
  expect(internalAmong(textIn("dist/node", "runtime.js"), accessed)).toContain("route");
  expect(internalAmong(textIn("dist/portable", ".js").replace(/^\s*(\/\/|\/?\*).*/gm, ""), accessed)).toEqual([]);
});

test("none is named by a string, which would not be shortened", () => {
  expect(internalAmong(textIn("dist/portable", ".js"), /(?<=")\w+(?=")/g)).toEqual([]);
});

test("none is in a public type", () => {
  const types = textIn("dist/types", ".d.ts").replace(/\/\*[\s\S]*?\*\//g, "");
  const members = /(?<=^\s+(?:readonly |get |static )*)\w+(?=\??[:(<])/gm;
  expect(types.match(members)).toContain("requestHandler");
  expect(internalAmong(types, members)).toEqual([]);
});
