import { type FSWatcher, watch } from "node:fs";
import { join } from "node:path";

/** Each takes one of the system's watches, which other programs need too. */
const MOST_FOLDERS = 4000;

/** Watches single folders, since Node's recursive watch would go into node_modules. */
export class FolderWatcher {
  readonly #watchers = new Map<string, FSWatcher>();

  constructor(private readonly onChange: (path: string) => void) {}

  /** A folder that is missing or cannot be watched is passed over. */
  add(folder: string): void {
    if (this.#watchers.has(folder) || this.#watchers.size >= MOST_FOLDERS) return;
    try {
      const watcher = watch(folder, { persistent: false }, (_, name) => this.onChange(join(folder, name ?? "")));
      this.#watchers.set(
        folder,
        watcher.on("error", () => this.onChange(folder)),
      );
    } catch {}
  }

  close(): void {
    for (const watcher of this.#watchers.values()) watcher.close();
    this.#watchers.clear();
  }
}
