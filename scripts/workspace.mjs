import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./setup.mjs";

export const manifestIn = (directory) => JSON.parse(readFileSync(join(directory, "package.json"), "utf8"));

/** The published @swage/* packages, each with its name after the slash. */
export function workspacePackages() {
  const directories = ["runtime", "tools"].flatMap((group) =>
    readdirSync(join(root, "packages", group)).map((name) => join(root, "packages", group, name)),
  );
  return [...directories, join(root, "protocol-tests")].map((directory) => {
    const manifest = manifestIn(directory);
    return { directory, manifest, name: manifest.name.replace("@swage/", "") };
  });
}
