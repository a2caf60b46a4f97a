import { readFile } from "node:fs/promises";
import { homedir } from "node:os";
import { join } from "node:path";
import { variable } from "@swage/aws";

/** A section's settings. One that is indented under another has the name `outer.inner`. */
export type Section = ReadonlyMap<string, string>;

/** By the words between the brackets, as in `profile work`. */
export function parseSections(text: string): Map<string, Section> {
  const sections = new Map<string, Map<string, string>>();
  let section: Map<string, string> | undefined;
  let outer: { name: string; indent: number } | undefined;
  for (const whole of text.split(/\r\n?|\n/)) {
    const line = whole.replace(/(^|\s)[#;].*/, "").trim();
    const indent = whole.search(/\S/);
    const title = /^\[(.*)\]/.exec(line)?.[1].replace(/["']/g, "").trim().replace(/\s+/g, " ");
    const [, name, value] = /^([^=]+?)\s*=\s*(.*)$/.exec(line) ?? [];
    if (title !== undefined) {
      section = sections.get(title) ?? new Map();
      sections.set(title, section);
      outer = undefined;
    } else if (name && outer && indent > outer.indent) {
      section?.set(`${outer.name}.${name.toLowerCase()}`, value);
    } else if (name) {
      outer = value === "" ? { name: name.toLowerCase(), indent } : undefined;
      section?.set(name.toLowerCase(), value);
    }
  }
  return sections;
}

/** One of the two shared files. A missing one is empty. */
export async function readSections(
  pathVariable: string,
  name: string,
): Promise<{ path: string; sections: Map<string, Section> }> {
  const home = variable("HOME") ?? homedir();
  const path = variable(pathVariable)?.replace(/^~(?=[/\\])/, () => home) ?? join(home, ".aws", name);
  const text = await readFile(path, "utf8").catch((error: NodeJS.ErrnoException) => {
    if (error.code === "ENOENT") return "";
    throw new TypeError(`Cannot read ${path}: ${error.code}`, { cause: error });
  });
  if (text.includes("\0"))
    throw new TypeError(`${path} must be saved as UTF-8, which is all that AWS's providers read`);
  return { path, sections: parseSections(text) };
}
