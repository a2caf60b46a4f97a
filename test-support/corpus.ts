import { existsSync } from "node:fs";
import { join, resolve } from "node:path";

const root = resolve(process.env.SWAGE_CORPUS ?? "../shared/corpus");

export const corpusPath = (...parts: string[]) => join(root, ...parts);

/** `describe` for a suite that reads the corpus. Without the corpus its body is not run, and it says so. */
export function describeCorpus(name: string, suite: () => void) {
  if (existsSync(root)) {
    describe(name, suite);
    return;
  }
  process.stderr.write(`SKIPPED "${name}": there is no corpus at ${root} (set SWAGE_CORPUS)\n`);
  test.skip(`${name} (needs the corpus)`, () => {});
}
