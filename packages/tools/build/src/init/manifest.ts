import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { decodeSource, isObject, parseJson } from "@swage/model";
import { version } from "../../package.json";

type Table = Record<string, string>;
type Manifest = Partial<Record<"scripts" | "dependencies" | "devDependencies", Table>>;

const SCRIPTS: Table = {
  generate: "swage generate",
  start: "swage generate && tsx src/server.ts",
  client: "swage generate && tsx src/client.ts",
  test: "swage generate && tsx --test src/lamps.test.ts",
  typecheck: "swage generate && tsc",
};

const TOOLS: Table = { "@types/node": "^20.19.0", tsx: "^4.19.0", typescript: "^5.9.0" };

function readManifest(folder: string): { text: string; manifest: Manifest } | undefined {
  const file = join(folder, "package.json");
  if (!existsSync(file)) return undefined;
  const text = decodeSource(readFileSync(file), file);
  if (!isObject(parseJson(text, file))) throw new Error(`${file} must hold an object`);
  return { text, manifest: JSON.parse(text) };
}

/** A project in one that has Swage gets it from the same place, which may be a tarball or git. */
function swageRange(folder: string): string {
  for (let above = resolve(folder); above !== dirname(above); above = dirname(above)) {
    const { dependencies, devDependencies } = readManifest(dirname(above))?.manifest ?? {};
    const range = dependencies?.swage ?? devDependencies?.swage;
    if (range?.startsWith("file:"))
      return `file:${relative(folder, resolve(dirname(above), range.slice(5))).replaceAll("\\", "/")}`;
    if (range) return range;
  }
  return `^${version}`;
}

export interface ManifestChange {
  readonly text: string;
  /** The command that runs one of the new project's scripts. */
  commandFor(script: string): string;
}

/** The folder's package.json with what the project needs. Nothing that it has is changed, but for npm's empty test. */
export function withProject(folder: string): ManifestChange {
  const name =
    basename(resolve(folder))
      .toLowerCase()
      .replace(/[^\w.-]+/g, "-")
      .replace(/^[._-]+/, "") || "lamps";
  const fresh = { text: "", manifest: { name, private: true, type: "module" } as Manifest };
  const { text, manifest } = readManifest(folder) ?? fresh;
  const scripts = { ...manifest.scripts };
  if (scripts.test?.includes("no test specified")) delete scripts.test;
  const nameFor = (script: string): string => (script in scripts ? `lamps:${script}` : script);
  const added = Object.entries(SCRIPTS).map(([script, command]) => [nameFor(script), command]);
  const lacks = ([dependency]: string[]): boolean =>
    !(dependency in { ...manifest.dependencies, ...manifest.devDependencies });
  const more = (table: Table): Table => Object.fromEntries(Object.entries(table).filter(lacks));
  const changed = {
    ...manifest,
    scripts: { ...scripts, ...Object.fromEntries(added), ...scripts },
    dependencies: { ...manifest.dependencies, ...more({ swage: swageRange(folder) }) },
    devDependencies: { ...manifest.devDependencies, ...more(TOOLS) },
  };
  const json = `${JSON.stringify(changed, null, /^[ \t]+/m.exec(text)?.[0] ?? 2)}\n`;
  return {
    text: text.includes("\r\n") ? json.replaceAll("\n", "\r\n") : json,
    commandFor: (script) => `npm run ${nameFor(script)}`.replace(/run (?=(test|start)$)/, ""),
  };
}
