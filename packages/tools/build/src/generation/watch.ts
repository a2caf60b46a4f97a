import { readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import { BUILD_FILE, isInside, PROJECT_FILE, pathsOf, readBuildFile } from "@swage/build-file";
import type { GenerateAllOptions } from "./jobs";

const POLL_MILLIS = 150;

/** What generation reads, as absolute paths. */
export interface Inputs {
  /** With those that are named and missing. */
  readonly files: readonly string[];
  /** Those in which a new file would be read. */
  readonly folders: readonly string[];
}

async function listedIn(config: string): Promise<{ roots: string[]; output?: string }> {
  try {
    const file = await readBuildFile(config);
    const { sources, imports } = await pathsOf(file);
    const more = [...file.sources, ...[...file.projections.values()].flatMap((each) => each.imports)];
    const named = [...sources, ...imports, ...more.map(({ value }) => value)];
    return {
      roots: [config, ...(named.length > 0 ? named : [join(dirname(config), "model")])],
      output: file.outputDirectory,
    };
  } catch {
    // Generation reports the fault, and the file's next change may mend it.
    return { roots: [config] };
  }
}

async function rootsOf({ model = [], config }: GenerateAllOptions): Promise<{ roots: string[]; outputs: string[] }> {
  const named = [model].flat();
  const configs = named.filter((path) => [BUILD_FILE, PROJECT_FILE].includes(basename(path)));
  if (config !== undefined || named.length === 0) configs.push(config ?? BUILD_FILE);
  const listed = await Promise.all(configs.map(listedIn));
  const roots = [...named, ...listed.flatMap((each) => each.roots)].map((path) => resolve(path));
  return { roots: [...new Set(roots)], outputs: listed.flatMap(({ output }) => (output ? resolve(output) : [])) };
}

function search({ roots, outputs }: Awaited<ReturnType<typeof rootsOf>>): Inputs {
  const files: string[] = [];
  const folders = new Map<string, string>();
  function visit(path: string, named: boolean): void {
    try {
      if (!statSync(path).isDirectory()) {
        if (named || /\.(smithy|json|jar)$/i.test(path)) files.push(path);
      } else if (
        !folders.has(realpathSync(path)) &&
        (named || !outputs.some((output) => isInside(output, path) && isInside(path, output)))
      ) {
        folders.set(realpathSync(path), path);
        for (const name of readdirSync(path)) if (!/^\.|^node_modules$/.test(name)) visit(join(path, name), false);
      }
    } catch {
      if (named) files.push(path);
    }
  }
  for (const root of roots) visit(root, true);
  return { files, folders: [...folders.values()] };
}

/** It never rejects, so that a broken project can be watched until it is mended. */
export const inputsOf = async (options: GenerateAllOptions): Promise<Inputs> => search(await rootsOf(options));

function stampOf(file: string): string {
  try {
    const { mtimeMs, ctimeMs, size } = statSync(file);
    return `${file} ${mtimeMs} ${ctimeMs} ${size}`;
  } catch {
    return file;
  }
}

/**
 * Yields at once, and then after each change to a model or build file of these options, until the signal aborts. It
 * polls, which also works on mounted volumes and with editors that save by renaming.
 */
export async function* modelChanges(options: GenerateAllOptions = {}, signal?: AbortSignal): AsyncGenerator<void> {
  while (!signal?.aborted) {
    const roots = await rootsOf(options);
    const look = (): string => search(roots).files.map(stampOf).join("\n");
    const started = performance.now();
    const seen = look();
    const pause = Math.max(POLL_MILLIS, (performance.now() - started) * 20);
    yield;
    // It goes on once two looks agree, so that a save or a checkout has finished.
    for (let before = seen, now = seen; !signal?.aborted && (now === seen || now !== before); ) {
      await setTimeout(pause, undefined, signal && { signal }).catch(() => {});
      [before, now] = [now, look()];
    }
  }
}
