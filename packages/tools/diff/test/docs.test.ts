import { readFileSync } from "node:fs";
import { validateSources } from "@swage/validation";

test.each(["docs/diff.md", "docs/linters.md"])("the models of %s are valid", (page) => {
  const blocks = [...readFileSync(page, "utf8").matchAll(/^```smithy\n(.*?)^```/gms)];
  expect(blocks).toHaveLength(2);
  expect(validateSources(blocks.map(([, text], index) => ({ file: `${index}.smithy`, text }))).events).toEqual([]);
});
