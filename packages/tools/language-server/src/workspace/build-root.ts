import { existsSync } from "node:fs";
import { type BuildFile, isInside, pathsOf } from "@swage/build-file";
import { type Diagnostic, readSources } from "@swage/model";
import { type Problem, problemsOf } from "../features/problems";
import { Project } from "../project/project";
import { SourceFile } from "../project/source-file";
import { type Configuration, readConfiguration } from "./configuration";
import { identityOf, reaches } from "./paths";
import type { Settings } from "./settings";
import { TeamRules } from "./team-rules";

/** The documents that the editor has open, by the identity of their files. */
export type OpenFiles = ReadonlyMap<string, SourceFile>;

/** A folder with a smithy-build.json, a .smithy-project.json or both, and the model that they name together. */
export class BuildRoot {
  configurations: readonly Configuration[] = [];
  #sources: readonly string[] = [];
  #imports: readonly string[] = [];
  #outputs: readonly string[] = [];
  #saved = new Map<string, SourceFile>();
  #imported = new Set<string>();
  #unreadable: readonly Problem[] = [];
  #project: Project | undefined;
  readonly #team: TeamRules;

  constructor(private readonly settings: Settings) {
    this.#team = new TeamRules(settings.allowRules === true);
  }

  /**
   * Reads the build files and the model's files again. Those that are as they were keep what is known of them.
   * `watch` is told of the paths before they are read.
   */
  async load(
    buildPaths: readonly string[],
    open: OpenFiles,
    watch: (paths: readonly string[]) => Promise<void>,
  ): Promise<void> {
    const earlier = (path: string): Configuration | undefined =>
      this.configurations.find(({ current }) => current.file === path);
    this.configurations = await Promise.all(
      buildPaths.map((path) => readConfiguration(path, open.get(identityOf(path)), earlier(path))),
    );
    const builds = this.configurations.map(({ good, current }) => good ?? current);
    const lists = await Promise.all(builds.map(listedIn));
    const found = (key: "sources" | "imports"): string[] =>
      builds.flatMap((build, index) => [...lists[index][key], ...build[key].map(({ value }) => value)]);
    await watch([
      ...found("sources"),
      ...found("imports"),
      ...builds.flatMap(({ rules }) => rules.map(({ value }) => value)),
    ]);
    [this.#sources, this.#imports] = [found("sources").map(identityOf), found("imports").map(identityOf)];
    this.#outputs = builds.map(({ outputDirectory }) => identityOf(outputDirectory));

    const unreadable: Diagnostic[] = [];
    const paths = lists.flatMap(({ sources, imports }) => [...sources, ...imports]).filter((path) => existsSync(path));
    const saved = new Map<string, SourceFile>();
    for (const { file, text } of await readSources(paths, undefined, (problem) => unreadable.push(problem))) {
      const identity = identityOf(file);
      const known = this.#saved.get(identity);
      if (!this.#isOutput(identity))
        saved.set(identity, known?.text === text && known.path === file ? known : new SourceFile(file, text));
    }
    this.#saved = saved;
    const isOwn = (identity: string): boolean =>
      !saved.get(identity)?.isPacked && this.#sources.some((root) => isInside(root, identity));
    this.#imported = new Set([...saved.keys()].filter((identity) => !isOwn(identity)));
    this.#unreadable = unreadable.map(unreadableFile);
    await this.#team.load(this.configurations);
  }

  /** Whether a change there can change the model. */
  covers(identity: string): boolean {
    const rules = this.configurations.flatMap(({ current }) => current.rules.map(({ value }) => identityOf(value)));
    return (
      this.#saved.has(identity) ||
      ([...this.#sources, ...this.#imports, ...rules].some(
        (path) => isInside(path, identity) || isInside(identity, path),
      ) &&
        !this.#isOutput(identity))
    );
  }

  /** Whether the model has this file, or will once it is saved. */
  includes(identity: string): boolean {
    if (this.#saved.has(identity)) return true;
    return (
      /\.smithy$/i.test(identity) &&
      [...this.#sources, ...this.#imports].some((root) => reaches(root, identity)) &&
      !this.#isOutput(identity)
    );
  }

  file(identity: string): SourceFile | undefined {
    return this.#saved.get(identity);
  }

  /** The saved files, with the editor's text in the place of those that are open. */
  project(open: OpenFiles): Project {
    const files = new Map(this.#saved);
    for (const [identity, file] of open) if (this.includes(identity)) files.set(identity, file);
    const imported = new Set([...files].flatMap(([identity, { path }]) => (this.#imported.has(identity) ? path : [])));
    const options = { rules: this.#team.rules, allowUnknownTraits: this.settings.allowUnknownTraits };
    const last = this.#project;
    const isCurrent =
      last?.settings.options.rules === options.rules && isSameList([...last.settings.imported], [...imported]);
    if (isCurrent && isSameList(last.files, [...files.values()])) return last;
    this.#project = new Project([...files.values()], { imported, options }, last);
    return this.#project;
  }

  problems(open: OpenFiles): Problem[] {
    const inBuildFiles = this.configurations.flatMap(({ problems }) => problems);
    return [
      ...inBuildFiles,
      ...this.#team.problems,
      ...this.#unreadable,
      ...problemsOf(this.project(open), this.configurations[0].file),
    ];
  }

  /** A path that is itself listed is read wherever it lies. */
  #isOutput(identity: string): boolean {
    const isListed = (output: string): boolean =>
      [...this.#sources, ...this.#imports].some((root) => isInside(output, root) && isInside(root, identity));
    return this.#outputs.some((output) => isInside(output, identity) && !isListed(output));
  }
}

/** What the command line would load or, where that fails on a file that cannot be read, what is listed. */
function listedIn(build: BuildFile): Promise<Record<"sources" | "imports", readonly string[]>> {
  return pathsOf(build).catch(() => ({
    sources: build.sources.map(({ value }) => value),
    imports: build.imports.map(({ value }) => value),
  }));
}

function unreadableFile({ location, message }: Diagnostic): Problem {
  return { file: new SourceFile(location.file, ""), start: 0, end: 0, severity: "ERROR", id: "Model", message };
}

function isSameList<Item>(a: readonly Item[], b: readonly Item[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}
