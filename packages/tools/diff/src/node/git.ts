import { execFile } from "node:child_process";
import { join } from "node:path";

/** A file, link or submodule of a commit. */
export interface TreeEntry {
  /** Absolute, as it would be if the commit were checked out. */
  readonly path: string;
  readonly kind: "file" | "link" | "submodule";
  readonly object: string;
  readonly repository: string;
}

/** Runs a git command, all of which here only read. Rejects with what git said. */
export function git(folder: string, args: readonly string[], input = ""): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const child = execFile(
      "git",
      ["-C", folder, ...args],
      { encoding: "buffer", maxBuffer: Infinity },
      (error, stdout, stderr) => {
        if (!error) resolve(stdout);
        else
          reject(
            new Error(
              error.code === "ENOENT" ? "git is not installed, or is not on the PATH" : `git: ${stderr}`.trim(),
            ),
          );
      },
    );
    // A git that fails stops reading, and its own words say more than EPIPE.
    child.stdin?.on("error", () => {}).end(input);
  });
}

export async function repositoryOf(folder: string): Promise<string> {
  return join(`${await git(folder, ["rev-parse", "--show-toplevel"])}`.replace(/\r?\n$/, ""));
}

export async function listTree(repository: string, ref: string): Promise<TreeEntry[]> {
  const commit = await git(repository, ["rev-parse", "--verify", "--end-of-options", `${ref}^{commit}`]).catch(() => {
    throw new Error(`The repository at ${repository} has no commit ${ref}. A shallow clone may have to fetch it first`);
  });
  const listing = `${await git(repository, ["ls-tree", "-r", "-z", "--full-tree", `${commit}`.trim()])}`;
  return [...listing.matchAll(/(\d+) \w+ (\w+)\t([^\0]+)\0/g)].map(([, mode, object, name]) => {
    const kind = mode === "160000" ? "submodule" : mode === "120000" ? "link" : "file";
    return { path: join(repository, name), kind, object, repository };
  });
}

/** The contents of entries, with one git process for each repository. */
export async function readBlobs(entries: readonly TreeEntry[]): Promise<Map<TreeEntry, Buffer>> {
  const blobs = new Map<TreeEntry, Buffer>();
  for (const repository of new Set(entries.map(({ repository }) => repository))) {
    const wanted = entries.filter((entry) => entry.repository === repository);
    const output = await git(repository, ["cat-file", "--batch"], wanted.map(({ object }) => `${object}\n`).join(""));
    let offset = 0;
    for (const entry of wanted) {
      const start = output.indexOf("\n", offset) + 1;
      const size = Number(output.toString("latin1", offset, start).split(" ")[2]);
      if (Number.isNaN(size)) throw new Error(`git cannot read ${entry.path}: its object ${entry.object} is missing`);
      blobs.set(entry, output.subarray(start, start + size));
      offset = start + size + 1;
    }
  }
  return blobs;
}

export function isIgnored(repository: string, path: string): Promise<boolean> {
  return git(repository, ["check-ignore", "--quiet", "--", path]).then(
    () => true,
    () => false,
  );
}
