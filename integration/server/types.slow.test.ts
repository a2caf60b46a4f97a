import { readFileSync } from "node:fs";
import { join } from "node:path";
import { generate } from "swage/codegen";
import { typeErrors } from "../../test-support/type-check";
import { outputFolder } from "../generated/support";

const out = outputFolder();

test("handlers are typed from a generated, hand-written or dynamic service, as usage.ts.txt expects", async () => {
  const { file } = await generate({ model: "integration/server/shop.smithy", out });
  const sources = [
    [file, readFileSync(file, "utf8")],
    [join(out, "usage.ts"), readFileSync("integration/server/usage.ts.txt", "utf8")],
  ] as const;
  expect(typeErrors(new Map(sources))).toBe("");
}, 120_000);
