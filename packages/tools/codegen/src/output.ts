import { mkdir, readFile, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { MARKER } from "./print";

/** `stale` only comes from a check: a file is missing or left over, or differs from what would be written. */
export type Status = "written" | "unchanged" | "stale";

/** The file's text without what a checkout or an editor may have added: CRLF and a byte-order mark. */
export async function readExisting(file: string): Promise<string | undefined> {
  try {
    return (await readFile(file, "utf8")).replace(/^\ufeff|\r(?=\n)/g, "");
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === "ENOENT") return undefined;
    throw new Error(code === "ENOTDIR" ? `${dirname(file)} is not a folder` : `${file} cannot be read (${message})`);
  }
}

/** Brings a generated file up to date or, with `check`, only looks at it. */
export async function updateFile(
  file: string,
  source: string,
  check: boolean,
  marker: string = MARKER,
): Promise<Status> {
  const existing = await readExisting(file);
  if (existing === source) return "unchanged";
  if (existing !== undefined && !existing.startsWith(marker)) {
    const fault = existing.startsWith(MARKER) ? "holds another service" : "was not written by swage";
    throw new Error(`${file} ${fault}, so it is left alone. Move it, or choose another place`);
  }
  if (check) return "stale";
  try {
    await mkdir(dirname(file), { recursive: true });
    await writeFile(file, source, { flag: existing === undefined ? "wx" : "w" });
  } catch (error) {
    throw new Error(`${file} cannot be written (${(error as Error).message})`);
  }
  return "written";
}
