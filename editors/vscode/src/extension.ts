import { basename, dirname, sep } from "node:path";
import { commands, type ExtensionContext, type TextDocument, Uri, window, workspace } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { findInstallation, type Installation } from "./installation";

const BUILD_FILES = ["smithy-build.json", ".smithy-project.json"];

/** One for each installation of `swage`, by the folder that it serves. */
const clients = new Map<string, LanguageClient>();
let toldOfMissing = false;

export function activate({ subscriptions }: ExtensionContext): void {
  subscriptions.push(
    workspace.onDidOpenTextDocument(serve),
    workspace.onDidGrantWorkspaceTrust(restart),
    workspace.onDidChangeConfiguration((event) => event.affectsConfiguration("swage") && restart()),
    commands.registerCommand("swage.restart", restart),
  );
  workspace.textDocuments.forEach(serve);
}

export async function deactivate(): Promise<void> {
  const running = [...clients.values()];
  clients.clear();
  await Promise.allSettled(running.map((client) => client.dispose()));
}

async function restart(): Promise<void> {
  await deactivate();
  toldOfMissing = false;
  workspace.textDocuments.forEach(serve);
}

function serve({ uri, languageId }: TextDocument): void {
  const open = workspace.getWorkspaceFolder(uri)?.uri.fsPath;
  const isOurs = languageId === "smithy" || BUILD_FILES.includes(basename(uri.fsPath));
  // Trust is given to the workspace, not to what is installed around some other file.
  if (!isOurs || !open || uri.scheme !== "file" || !workspace.isTrusted) return;
  if ([...clients.keys()].some((folder) => uri.fsPath.startsWith(folder + sep))) return;
  const installation = findInstallation(dirname(uri.fsPath));
  if (installation) start(installation, installation.folder.length > open.length ? installation.folder : open);
  else if (!toldOfMissing) {
    toldOfMissing = true;
    window.showWarningMessage("Run `npm install swage` in this project, then `Swage: Restart the language server`.");
  }
}

function start({ script }: Installation, folder: string): void {
  const args = [script, "lsp"];
  const settings = workspace.getConfiguration("swage");
  const initializationOptions = {
    allowRules: settings.get("allowRules"),
    allowUnknownTraits: settings.get("allowUnknownTraits"),
  };
  const options = { cwd: folder, env: { ...process.env, ELECTRON_RUN_AS_NODE: "1" } };
  const baseUri = Uri.file(folder);
  const pattern = { baseUri: baseUri.toString(), pattern: `**/{*.smithy,${BUILD_FILES.join(",")}}` };
  // The first server also takes the read-only copies of what is built in.
  const copies = clients.size === 0 ? [{ scheme: "file", pattern: "**/swage-lsp-*/*/*.smithy" }] : [];
  const client = new LanguageClient(
    "swage",
    "Swage",
    { command: process.execPath, args, options },
    {
      initializationOptions,
      documentSelector: [{ scheme: "file", pattern }, ...copies],
      workspaceFolder: { uri: baseUri, name: basename(folder), index: 0 },
    },
  );
  clients.set(folder, client);
  // The client itself tells the user why it could not start.
  client.start().catch(() => {});
}
