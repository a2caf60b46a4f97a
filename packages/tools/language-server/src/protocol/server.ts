import type { Readable, Writable } from "node:stream";
import {
  type Connection,
  createConnection,
  DidChangeWatchedFilesNotification,
  type InitializeParams,
  type InitializeResult,
  TextDocumentSyncKind,
} from "vscode-languageserver";
import { createProtocolConnection, StreamMessageReader, StreamMessageWriter } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Settings } from "../workspace/settings";
import { pathOf } from "./documents";
import { answerRequests, FEATURES } from "./requests";
import { Session } from "./session";

/** The messages that came just before the end of the input may still be waiting for their turn. */
const LAST_MESSAGES = 100;

export interface LanguageServerOptions extends Settings {
  readonly input: Readable;
  readonly output: Writable;
}

/** Speaks the Language Server Protocol until the editor exits or the input ends. Resolves to the exit code. */
export function runLanguageServer({ input, output, ...settings }: LanguageServerOptions): Promise<number> {
  return new Promise((resolve) => {
    let session: Session | undefined;
    const watchDog = { shutdownReceived: false, initialize(): void {}, exit };
    const reader = new StreamMessageReader(input);
    reader.partialMessageTimeout = 0;
    const connection = createConnection(
      (logger) => createProtocolConnection(reader, new StreamMessageWriter(output), logger),
      watchDog,
    );
    function exit(): void {
      session?.close();
      connection.dispose();
      resolve(watchDog.shutdownReceived ? 0 : 1);
    }
    input.once("end", () => setTimeout(exit, LAST_MESSAGES));
    connection.onInitialize((params): InitializeResult => {
      session = begin(connection, params, settings);
      const textDocumentSync = { openClose: true, change: TextDocumentSyncKind.Incremental, save: true } as const;
      const workspace = { workspaceFolders: { supported: true, changeNotifications: true } };
      return { serverInfo: { name: "swage" }, capabilities: { ...FEATURES, textDocumentSync, workspace } };
    });
    connection.listen();
  });
}

function begin(connection: Connection, params: InitializeParams, settings: Settings): Session {
  const { capabilities, initializationOptions, workspaceFolders, rootUri, rootPath } = params;
  const editorWatches = capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration === true;
  const session = new Session(connection, {
    editorWatches,
    allowRules: settings.allowRules || initializationOptions?.allowRules === true,
    allowUnknownTraits: settings.allowUnknownTraits || initializationOptions?.allowUnknownTraits === true,
  });
  const { workspace, documents } = session;
  workspace.folders = (workspaceFolders?.map(({ uri }) => uri) ?? [rootUri ?? rootPath ?? []].flat()).map(pathOf);

  connection.onInitialized(() => {
    session.update(() => true);
    if (!editorWatches) return;
    // A folder that is moved or deleted is reported alone, so a pattern for the model's files would miss it.
    const watchers = [{ globPattern: "**/*" }, { globPattern: "**/.smithy-project.json" }];
    connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }).catch(() => {});
  });
  connection.onNotification("workspace/didChangeWorkspaceFolders", ({ event: { added, removed } }) =>
    session.update(() => {
      const paths = (folders: readonly { uri: string }[]): string[] => folders.map(({ uri }) => pathOf(uri));
      workspace.folders = [...workspace.folders.filter((folder) => !paths(removed).includes(folder)), ...paths(added)];
    }),
  );
  connection.onDidChangeWatchedFiles(({ changes }) =>
    session.update(() => changes.filter(({ uri }) => workspace.changed(pathOf(uri))).length > 0),
  );
  connection.onDidSaveTextDocument(({ textDocument }) =>
    session.update(() => workspace.changed(pathOf(textDocument.uri))),
  );
  connection.onDidOpenTextDocument(({ textDocument: { uri, languageId, version, text } }) =>
    session.update(() => {
      documents.open.set(pathOf(uri), TextDocument.create(uri, languageId, version, text));
      session.edited(uri);
    }),
  );
  connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) =>
    session.update(() => {
      const document = documents.open.get(pathOf(uri));
      if (document) TextDocument.update(document, contentChanges, version);
      session.edited(uri);
    }),
  );
  connection.onDidCloseTextDocument(({ textDocument: { uri } }) =>
    session.update(() => {
      documents.open.delete(pathOf(uri));
      session.edited(uri);
    }),
  );
  answerRequests(connection, session);
  return session;
}
