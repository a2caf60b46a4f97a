import type { Connection, Diagnostic } from "vscode-languageserver";
import { Workspace, type WorkspaceOptions } from "../workspace/workspace";
import { distinct, toDiagnostic } from "./convert";
import { Documents, pathOf } from "./documents";

/** Longer than the gap between keystrokes, so that a burst of them is validated once. */
const PAUSE = 200;

/** Does the work of one editor in the order that it was asked for, and publishes diagnostics when changes pause. */
export class Session {
  readonly documents = new Documents();
  readonly workspace: Workspace;
  #queue: Promise<unknown> = Promise.resolve();
  #timer: NodeJS.Timeout | undefined;
  #closed = false;
  /** What each URI was last sent, as JSON. */
  readonly #published = new Map<string, string>();
  /** The documents that are owed diagnostics for a new version, even the same ones. */
  readonly #edited = new Set<string>();

  constructor(
    private readonly connection: Connection,
    options: Omit<WorkspaceOptions, "onChange">,
  ) {
    this.workspace = new Workspace({ ...options, onChange: (path) => this.update(() => this.workspace.changed(path)) });
  }

  /** Applies a change in its turn. It returns false if no diagnostic can differ for it. */
  update(change: () => unknown): void {
    this.#background(() => {
      if (change() === false) return;
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#background(() => this.#publish()), PAUSE).unref();
    });
  }

  /** Takes what the editor now has for a document, which is nothing once it is closed. */
  edited(uri: string): void {
    const path = pathOf(uri);
    const document = this.documents.open.get(path);
    this.workspace.edit(path, document?.getText());
    if (document) this.#edited.add(uri);
  }

  /** Answers once the changes before it are in effect. */
  query<Result>(answer: () => Result): Promise<Result> {
    return this.#enqueue(async () => {
      await this.workspace.refresh();
      return answer();
    });
  }

  close(): void {
    this.#closed = true;
    clearTimeout(this.#timer);
    this.workspace.close();
    this.documents.close();
  }

  #enqueue<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    const result = this.#queue.then(work);
    this.#queue = result.catch(() => {});
    return result;
  }

  #background(work: () => unknown): void {
    this.#enqueue(() => this.#closed || work()).catch(
      (error) => this.#closed || this.connection.console.error(`${error?.stack ?? error}`),
    );
  }

  async #publish(): Promise<void> {
    await this.workspace.refresh();
    const { documents } = this;
    const byUri = new Map<string, Diagnostic[]>([...this.#published.keys(), ...this.#edited].map((uri) => [uri, []]));
    for (const problem of this.workspace.problems().filter(({ file }) => !documents.isCopy(file.path))) {
      const uri = documents.uriOf(problem.file);
      if (!byUri.get(uri)?.push(toDiagnostic(problem))) byUri.set(uri, [toDiagnostic(problem)]);
    }
    // Clearing goes first, since an editor can spell the URI of a file that it opens in a way of its own.
    for (const [uri, all] of [...byUri].sort(([, a], [, b]) => Math.sign(a.length) - Math.sign(b.length))) {
      const diagnostics = distinct(all);
      const json = JSON.stringify(diagnostics);
      if (!this.#edited.delete(uri) && json === this.#published.get(uri)) continue;
      if (diagnostics.length > 0) this.#published.set(uri, json);
      else this.#published.delete(uri);
      const version = documents.open.get(pathOf(uri))?.version;
      await this.connection.sendDiagnostics({ uri, diagnostics, ...(version !== undefined && { version }) });
    }
  }
}
