import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

export interface Installation {
  /** The folder whose node_modules has it. */
  readonly folder: string;
  /** The script behind the `swage` command. */
  readonly script: string;
}

/** The `swage` that `npx` would run in a folder. */
export function findInstallation(folder: string): Installation | undefined {
  const manifest = join(folder, "node_modules", "swage", "package.json");
  if (existsSync(manifest)) {
    return { folder, script: join(dirname(manifest), JSON.parse(readFileSync(manifest, "utf8")).bin.swage) };
  }
  return dirname(folder) === folder ? undefined : findInstallation(dirname(folder));
}
