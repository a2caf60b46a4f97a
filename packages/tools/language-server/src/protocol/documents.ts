import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { isInside } from "@swage/build-file";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { SourceFile } from "../project/source-file";

/** A document that is no file, such as an untitled one, goes by its URI. */
export function pathOf(uri: string): string {
  try {
    return fileURLToPath(uri);
  } catch {
    return uri;
  }
}

/** The editor's open documents, and the URIs by which it knows files. */
export class Documents {
  /** By path. */
  readonly open = new Map<string, TextDocument>();
  readonly #copies = new WeakMap<SourceFile, string>();
  #folder: string | undefined;
  #count = 0;

  /** What is built in or lies in a .jar is first copied to a read-only file, which any editor can open. */
  uriOf(file: SourceFile): string {
    return this.open.get(file.path)?.uri ?? pathToFileURL(file.isPacked ? this.#copyOf(file) : file.path).href;
  }

  isCopy(path: string): boolean {
    return this.#folder !== undefined && isInside(this.#folder, path);
  }

  close(): void {
    if (this.#folder) rmSync(this.#folder, { recursive: true, force: true });
  }

  #copyOf(file: SourceFile): string {
    let path = this.#copies.get(file);
    if (path) return path;
    this.#folder ??= mkdtempSync(join(tmpdir(), "swage-lsp-"));
    const folder = join(this.#folder, `${++this.#count}`);
    path = join(folder, basename(file.path));
    mkdirSync(folder, { recursive: true });
    writeFileSync(path, file.text, { mode: 0o444 });
    this.#copies.set(file, path);
    return path;
  }
}
