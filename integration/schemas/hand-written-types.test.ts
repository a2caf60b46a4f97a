import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { typeErrors } from "../../test-support/type-check";

test("a service written with `s` gives a fully typed client", () => {
  const file = resolve("integration/models/hand-written.ts");
  expect(typeErrors(new Map([[file, readFileSync(file, "utf8")]]))).toBe("");
}, 120_000);
