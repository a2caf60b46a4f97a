import { readdirSync, readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { root } from "./setup.mjs";
import { manifestIn } from "./workspace.mjs";

/** Large libraries of which one command needs a small part. `swage` carries that part, so that apps install less. */
export const INLINED = ["cborg", "diff", "fast-xml-parser", "lossless-json"];

/** The licences of those libraries and of all that they depend on. */
export function inlinedLicences() {
  const folders = new Set(INLINED.map((name) => realpathSync(join(root, "node_modules", name))));
  const notices = [];
  for (const folder of folders) {
    const { name, version, license, dependencies = {} } = manifestIn(folder);
    // pnpm puts a package's dependencies beside it.
    for (const each of Object.keys(dependencies)) folders.add(realpathSync(join(folder.slice(0, -name.length), each)));
    const texts = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
    notices.push([
      `${name} ${version} (${license})`,
      ...texts.map((file) => readFileSync(join(folder, file), "utf8").trim()),
    ]);
  }
  return `${notices.map((parts) => parts.join("\n\n")).join("\n\n\n")}\n`;
}
