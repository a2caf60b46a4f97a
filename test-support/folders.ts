import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

/** Gives a function that makes a new folder of these files. All are removed after the suite. */
export function folders() {
  const root = mkdtempSync(join(tmpdir(), "swage "));
  afterAll(() => rmSync(root, { recursive: true }));
  return (files: Record<string, string | Uint8Array> = {}) => {
    const folder = mkdtempSync(join(root, "case "));
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    }
    return folder;
  };
}
