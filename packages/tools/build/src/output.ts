import { lstat, mkdir, writeFile } from "node:fs/promises";
import { dirname, join, relative, sep } from "node:path";
import { isInside } from "@swage/build-file";

/** One plugin's folder. No name, and no link below the build's output folder, can lead a file out of it. */
export class OutputFolder {
  readonly files: string[] = [];

  constructor(
    private readonly root: string,
    readonly path: string,
  ) {}

  /** Makes the way to a file, and gives its path. */
  async reserve(name: string): Promise<string> {
    const file = join(this.path, name);
    if (!isInside(this.path, file)) throw new Error(`${name} would lie outside ${this.path}`);
    let step = this.root;
    for (const part of relative(this.root, file).split(sep)) {
      step = join(step, part);
      if ((await lstat(step).catch(() => undefined))?.isSymbolicLink())
        throw new Error(`${step} is a link, which a build does not follow`);
    }
    await mkdir(dirname(file), { recursive: true });
    return file;
  }

  async write(name: string, text: string): Promise<void> {
    const file = await this.reserve(name);
    await writeFile(file, text);
    this.files.push(file);
  }
}
