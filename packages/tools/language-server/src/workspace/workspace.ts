import { existsSync } from "node:fs";
import { basename, dirname } from "node:path";
import { isInside } from "@swage/build-file";
import { type Problem, problemsOf } from "../features/problems";
import { Project } from "../project/project";
import { SourceFile } from "../project/source-file";
import { BuildRoot } from "./build-root";
import { buildFilesAbove, findBuildFiles, foldersAbove, identityOf, isBuildFile, reaches, statOf } from "./paths";
import type { Settings } from "./settings";
import { FolderWatcher } from "./watcher";

export interface WorkspaceOptions extends Settings {
  /** Whether the editor reports the changes within the workspace's folders. */
  readonly editorWatches: boolean;
  /** Told of a change on disk that the workspace has seen for itself. */
  onChange(path: string): void;
}

/** A file, and the projects that have it, the nearest first. A build file has none. */
export interface Located {
  readonly file: SourceFile;
  readonly projects: readonly Project[];
}

/** The projects that an editor can see. Changes are only noted, and `refresh` then reads what it must. */
export class Workspace {
  #folders: readonly string[] = [];
  #roots = new Map<string, BuildRoot>();
  #buildFiles = new Map<string, string[]>();
  readonly #open = new Map<string, SourceFile>();
  readonly #lone = new Map<string, Project>();
  readonly #stale = new Set<BuildRoot>();
  #needsSearch = true;
  #watcher: FolderWatcher | undefined;

  constructor(private readonly options: WorkspaceOptions) {}

  get folders(): readonly string[] {
    return this.#folders;
  }

  set folders(folders: readonly string[]) {
    this.#folders = folders;
    this.#needsSearch = true;
  }

  /** Takes the editor's text of a file, or with undefined goes back to what is on disk. */
  edit(path: string, text: string | undefined): void {
    const identity = identityOf(path);
    const earlier = this.#open.get(identity);
    if (text === undefined) {
      this.#open.delete(identity);
      this.#lone.delete(identity);
    } else this.#open.set(identity, earlier?.edited(text) ?? new SourceFile(path, text));
    const roots = this.#rootsWith(identity);
    if (text === undefined || isBuildFile(path)) for (const root of roots) this.#stale.add(root);
    // It may have a build file above the workspace's folders, or be the last open file of such a project.
    if (text === undefined ? !this.#isInFolders(path) : !earlier && roots.length === 0) this.#needsSearch = true;
  }

  /** Notes that something on disk was made, changed or deleted, and tells whether that matters. */
  changed(path: string): boolean {
    const identity = identityOf(path);
    const isFile = statOf(path)?.isFile();
    const covering = [...this.#roots.values()].filter((root) => root.covers(identity));
    const holdsRoot = [...this.#roots.keys()].some((folder) => isInside(identity, folder));
    const isSought = isBuildFile(path) ? this.#isSearched(dirname(path)) : isFile === false && this.#isSearched(path);
    if (isSought || holdsRoot || (isFile === false && covering.length > 0)) {
      this.#needsSearch = true;
      return true;
    }
    if (isFile && !/\.(?:smithy|json|jar|[cm]?[jt]s)$/i.test(path)) return false;
    // The editor's text stands in for that of an open file, which is read again when it is closed.
    if (isFile && this.#open.has(identity) && covering.every((root) => root.file(identity))) return false;
    for (const root of covering) this.#stale.add(root);
    return covering.length > 0;
  }

  async refresh(): Promise<void> {
    if (this.#needsSearch) await this.#search();
    for (const [folder, root] of this.#roots) {
      if (!this.#stale.delete(root)) continue;
      await root.load(this.#buildFiles.get(folder) ?? [], this.#open, (paths) => this.#watch(paths));
    }
  }

  locate(path: string): Located | undefined {
    const identity = identityOf(path);
    const roots = this.#rootsWith(identity);
    const file = this.#open.get(identity) ?? roots[0]?.file(identity);
    if (!file || isBuildFile(path)) return file && { file, projects: [] };
    return {
      file,
      projects: roots.length > 0 ? roots.map((root) => root.project(this.#open)) : [this.#loneProject(identity, file)],
    };
  }

  projects(): Project[] {
    return [...[...this.#roots.values()].map((root) => root.project(this.#open)), ...this.#loneProjects()];
  }

  /** Validates the projects that have changed. */
  problems(): Problem[] {
    const inRoots = [...this.#roots.values()].flatMap((root) => root.problems(this.#open));
    return [...inRoots, ...this.#loneProjects().flatMap((project) => problemsOf(project, project.files[0]))];
  }

  close(): void {
    this.#watcher?.close();
  }

  async #search(): Promise<void> {
    this.#needsSearch = false;
    // A folder that was deleted and made again needs a new watch, so all are renewed.
    const earlier = this.#watcher;
    const watcher = new FolderWatcher(this.options.onChange);
    this.#watcher = watcher;
    const enter = (folder: string): unknown => this.options.editorWatches || watcher.add(folder);
    const below = await Promise.all(this.#folders.map((folder) => findBuildFiles(folder, enter)));
    const above = [...this.#open.values()].flatMap(({ path }) => (isBuildFile(path) ? [path] : buildFilesAbove(path)));
    this.#buildFiles = new Map();
    for (const path of [...below.flat(), ...above]) {
      const identity = identityOf(dirname(path));
      const known = this.#buildFiles.get(identity) ?? [];
      if (!known.some((other) => basename(other) === basename(path)))
        this.#buildFiles.set(identity, [...known, path].sort().reverse());
      if (!this.#isInFolders(path)) watcher.add(dirname(path));
    }
    const folders = [...this.#buildFiles.keys()].sort((a, b) => b.length - a.length);
    this.#roots = new Map(folders.map((folder) => [folder, this.#roots.get(folder) ?? new BuildRoot(this.options)]));
    this.#stale.clear();
    for (const root of this.#roots.values()) this.#stale.add(root);
    earlier?.close();
  }

  /** Watches what a build file names, as far as the editor does not. */
  async #watch(paths: readonly string[]): Promise<void> {
    for (const path of paths.filter((each) => !this.options.editorWatches || !this.#isInFolders(each))) {
      const parent = foldersAbove(path).find((folder) => existsSync(folder));
      if (parent) this.#watcher?.add(parent);
      if (statOf(path)?.isDirectory()) await findBuildFiles(path, (folder) => this.#watcher?.add(folder));
    }
  }

  /** Whether build files are looked for in a folder, which they are not below node_modules or a hidden one. */
  #isSearched(folder: string): boolean {
    return this.#roots.has(identityOf(folder)) || this.#folders.some((root) => reaches(root, folder));
  }

  #isInFolders(path: string): boolean {
    return this.#folders.some((folder) => isInside(folder, path));
  }

  #rootsWith(identity: string): BuildRoot[] {
    const isConfiguredBy = ({ configurations }: BuildRoot): boolean =>
      configurations.some(({ current }) => identityOf(current.file) === identity);
    const roots = [...this.#roots].filter(([, root]) =>
      isBuildFile(identity) ? isConfiguredBy(root) : root.includes(identity),
    );
    return roots
      .sort(([a], [b]) => Number(isInside(b, identity)) - Number(isInside(a, identity)))
      .map(([, root]) => root);
  }

  /** An open model file that no build file names is a project by itself. */
  #loneProjects(): Project[] {
    const isModel = ({ path, text }: SourceFile): boolean =>
      !isBuildFile(path) && (!/\.json$/i.test(path) || /"smithy"\s*:/.test(text));
    const lone = [...this.#open].filter(([identity, file]) => isModel(file) && this.#rootsWith(identity).length === 0);
    return lone.map(([identity, file]) => this.#loneProject(identity, file));
  }

  #loneProject(identity: string, file: SourceFile): Project {
    const { allowUnknownTraits } = this.options;
    const last = this.#lone.get(identity);
    const project =
      last?.files[0] === file
        ? last
        : new Project([file], { imported: new Set(), options: { allowUnknownTraits } }, last);
    this.#lone.set(identity, project);
    return project;
  }
}
