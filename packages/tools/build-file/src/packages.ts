import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

/**
 * Where `npm:NAME` or `npm:NAME/PATH` is installed, as seen from `folder`, or where it would be. Undefined for any
 * other path. Node's resolver is no use here: a package of models has no entry point, and may not export them.
 */
export function resolvePackage(path: string, folder: string): string | undefined {
  const [, name, rest] = /^npm:((?:@[^/]+\/)?[^/]+)(.*)$/.exec(path) ?? [];
  if (name === undefined) return undefined;
  for (let above = resolve(folder); ; above = dirname(above)) {
    if (existsSync(join(above, "node_modules", name))) return join(above, "node_modules", name, rest);
    if (above === dirname(above)) return join(folder, "node_modules", name, rest);
  }
}
