import { spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import {
  createMessageConnection,
  type Diagnostic,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver/node";

export const CLI = resolve("dist/node/cli.js");

export const idl = (body: string, namespace = "ex") => `$version: "2"\nnamespace ${namespace}\n${body}\n`;

const cleanups: (() => void)[] = [];
afterEach(() => {
  for (const cleanup of cleanups.splice(0).reverse()) cleanup();
});

/** A folder with these files, which is removed after the test. */
export function folderOf(files: Record<string, string>) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "swage editor ")));
  cleanups.push(() => rmSync(root, { recursive: true }));
  const path = (name: string) => join(root, name);
  function save(name: string, text: string) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), text);
  }
  for (const [name, text] of Object.entries(files)) save(name, text);
  return { root, path, save, read: (name: string) => readFileSync(path(name), "utf8") };
}

/** Starts the built `swage lsp` on a folder of these files, and plays the editor. */
export async function startEditor(files: Record<string, string>, { args = [] as string[], initialize = {} } = {}) {
  const folder = folderOf(files);
  const child = spawn(process.execPath, [CLI, "lsp", ...args], { stdio: ["pipe", "pipe", "ignore"] });
  cleanups.push(() => child.kill());
  const connection = createMessageConnection(
    new StreamMessageReader(child.stdout),
    new StreamMessageWriter(child.stdin),
  );
  const uri = (name: string) => pathToFileURL(folder.path(name)).href;
  const published: { uri: string; version?: number; diagnostics: Diagnostic[] }[] = [];
  const logged: string[] = [];
  const events = new EventEmitter().setMaxListeners(0);
  const versions = new Map<string, number>();
  connection.onNotification(
    "textDocument/publishDiagnostics",
    (params) => void events.emit("published", published.push(params)),
  );
  connection.onNotification("window/logMessage", ({ message }) => void logged.push(message));
  connection.onRequest("client/registerCapability", () => null);
  connection.listen();
  await connection.sendRequest("initialize", { processId: null, rootUri: uri(""), capabilities: {}, ...initialize });
  await connection.sendNotification("initialized", {});

  /** Waits for the diagnostics of a file's latest text to be as wanted. */
  async function diagnostics(name: string, wanted: (found: Diagnostic[]) => boolean = () => true) {
    const signal = AbortSignal.timeout(20_000);
    for (;;) {
      const last = published.findLast((each) => each.uri === uri(name));
      if (last && last.version === versions.get(name) && wanted(last.diagnostics)) return last.diagnostics;
      await once(events, "published", { signal }).catch(() => {
        throw new Error(`${name} is left with ${JSON.stringify(last)} ${logged}`);
      });
    }
  }

  return {
    ...folder,
    child,
    connection,
    uri,
    published,
    logged,
    diagnostics,
    /** Waits until a file has a message for each pattern, and no others. */
    reports: (name: string, ...patterns: RegExp[]) =>
      diagnostics(
        name,
        (found) =>
          found.length === patterns.length &&
          patterns.every((pattern, index) => pattern.test(`${found[index].message}`)),
      ),
    open(name: string, text = folder.read(name)) {
      versions.set(name, 1);
      return connection.sendNotification("textDocument/didOpen", {
        textDocument: { uri: uri(name), languageId: "smithy", version: 1, text },
      });
    },
    change(name: string, text: string, range?: object) {
      const version = (versions.get(name) ?? 0) + 1;
      versions.set(name, version);
      return connection.sendNotification("textDocument/didChange", {
        textDocument: { uri: uri(name), version },
        contentChanges: [{ text, range }],
      });
    },
    close(name: string) {
      versions.delete(name);
      return connection.sendNotification("textDocument/didClose", { textDocument: { uri: uri(name) } });
    },
    ask: (method: string, name: string, params = {}) =>
      connection.sendRequest(`textDocument/${method}`, { textDocument: { uri: uri(name) }, ...params }),
  };
}

export const at = (line: number, character: number) => ({ position: { line, character } });
export const range = (line: number, start: number, end: number) => ({
  start: { line, character: start },
  end: { line, character: end },
});
