import { execFileSync } from "node:child_process";

const LIMITS = { depth: /deep|circle/, numberDigits: /digits/, frameBytes: /frame/, malformed: /false length/ };

test("input far past a limit is refused by name, within a 64 MB heap", () => {
  const printed = execFileSync("node", ["--max-old-space-size=64", "integration/limits/hostile.mjs"], {
    timeout: 25_000,
  });
  const verdicts = JSON.parse(`${printed}`);
  expect(verdicts).toEqual(
    verdicts.map(([name]) => [name, Object.keys(LIMITS).find((limit) => LIMITS[limit].test(name))]),
  );
  expect(verdicts).toHaveLength(18);
});
