import { readdir, rm, rmdir, stat } from "node:fs/promises";
import { basename, dirname, extname, join } from "node:path";
import { readExisting, type Status, updateFile } from "./output";
import { MARKER, PART_MARKER, type Sources, type Split } from "./print";

export type ImportExtension = "js" | "ts" | "none";

/** Where generated code goes. */
export interface Destination {
  /** The module to import. */
  readonly file: string;
  /** Holds the parts of split output. */
  readonly folder: string;
}

/** `out` is a file if it is named like one, unless a folder of that name is there already. */
export async function destinationOf(out: string): Promise<Destination> {
  const isFile = /[^/\\]\.[cm]?ts$/.test(out) && !(await stat(out).catch(() => undefined))?.isDirectory();
  if (!isFile) return { file: join(out, "index.ts"), folder: out };
  if (/\.d\.[cm]?ts$/.test(out)) throw new TypeError(`${out} would hold only types, and generated code has values too`);
  const stem = out.slice(0, -extname(out).length);
  return { file: out, folder: basename(stem) === "index" ? dirname(out) : stem };
}

export function splitFor({ file, folder }: Destination, importExtension: ImportExtension): Split {
  const extensions = { ts: extname(file), js: extname(file).replace("ts", "js"), none: "" };
  if (!Object.hasOwn(extensions, importExtension)) throw new TypeError("The import extension must be js, ts or none");
  const isBeside = join(folder, basename(file)) === join(file);
  return { folder: isBeside ? "." : `./${basename(folder)}`, extension: extensions[importExtension] };
}

/** The parts that an earlier run may have left, by their names alone. */
async function possibleParts({ file, folder }: Destination): Promise<string[]> {
  const list = async (name: string): Promise<string[]> => {
    const entries = await readdir(join(folder, name), { withFileTypes: true }).catch(() => []);
    return entries.filter((entry) => entry.isFile()).map((entry) => join(folder, name, entry.name));
  };
  const top = (await list("")).filter((path) => /^(service|shapes)\./.test(basename(path)));
  return [...top, ...(await list("operations")), ...(await list("shapes"))].filter(
    (path) => extname(path) === extname(file),
  );
}

/** Brings generated files up to date or, with `check`, only looks. If one is someone else's, it changes none. */
export async function updateFiles(destination: Destination, { main, parts }: Sources, check: boolean): Promise<Status> {
  const { file, folder } = destination;
  const wanted = new Map([...parts].map(([name, source]) => [join(folder, name + extname(file)), source])).set(
    file,
    main,
  );
  const changes: (() => Promise<unknown>)[] = [];
  for (const [path, source] of wanted) {
    const update = (onlyLook: boolean): Promise<Status> =>
      updateFile(path, source, onlyLook, path === file ? MARKER : PART_MARKER);
    if ((await update(true)) === "stale") changes.push(() => update(false));
  }
  // Only a file that was split has parts: those beside any other belong to a neighbour.
  const wasSplit = parts.size > 0 || /^export \* from/m.test((await readExisting(file)) ?? "");
  for (const path of wasSplit ? await possibleParts(destination) : []) {
    if (wanted.has(path) || !(await readExisting(path))?.startsWith(PART_MARKER)) continue;
    // A folder goes with its last file, and `rmdir` refuses any other.
    changes.push(() => rm(path).then(() => rmdir(dirname(path)).catch(() => {})));
  }
  if (changes.length === 0) return "unchanged";
  if (check) return "stale";
  for (const change of changes) await change();
  return "written";
}
