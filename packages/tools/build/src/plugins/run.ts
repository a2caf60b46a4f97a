import { spawn } from "node:child_process";
import { once } from "node:events";
import { statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { astText } from "./model";
import type { Plugin } from "./plugin";

/** How much of a failed program's output its error shows. */
const TAIL = 4000;

/** Runs a program in the plugin's folder, with no shell, and with the model on its stdin. */
export const run: Plugin = async ({ projectionName, artifactName, settings, model, output }) => {
  if (artifactName === undefined) throw new Error('it needs a name for its folder, as in "run::docs"');
  const [program, ...args] = settings.texts("command") ?? [];
  if (!program) settings.fail("command", "must name a program");
  const withPrelude = settings.flag("sendPrelude") ?? false;
  const variables = settings.object("env");
  const folder = resolve(dirname(await output.reserve("file")));
  const env = {
    ...process.env,
    SMITHY_ROOT_DIR: process.cwd(),
    SMITHY_PLUGIN_DIR: folder,
    SMITHY_PROJECTION_NAME: projectionName,
    SMITHY_ARTIFACT_NAME: artifactName,
    SMITHY_INCLUDES_PRELUDE: `${withPrelude}`,
    ...Object.fromEntries(Object.keys(variables.value ?? {}).map((name) => [name, variables.text(name)])),
  };
  const isLocal = statSync(program, { throwIfNoEntry: false })?.isFile();
  const child = spawn(isLocal ? resolve(program) : program, args, { cwd: folder, env });
  let printed = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text: string) => {
      printed = (printed + text).slice(-TAIL);
    });
  }
  // A program need not read the model.
  child.stdin.on("error", () => {}).end(astText(model, withPrelude));
  const [code, signal] = await once(child, "close");
  if (code !== 0) throw new Error(`${program} ended with ${signal ?? `exit code ${code}`}\n${printed}`.trimEnd());
};
