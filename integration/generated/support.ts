import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

export const fixture = (name: string) => resolve("integration/models", name);

export const MODELS = {
  library: [fixture("library.smithy")],
  awkward: [fixture("awkward.smithy"), fixture("awkward-other.smithy")],
};

/** A folder for generated code, removed after the suite. */
export function outputFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "swage-generated-")));
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}
