import { Console } from "node:console";
import { Readable } from "node:stream";
import { runLanguageServer } from "@swage/language-server";
import { defineCommand, UsageError } from "../command";

export const command = /* @__PURE__ */ defineCommand({
  help: `Usage: swage lsp [options]

Runs the language server on stdin and stdout, for an editor to start.`,
  options: {
    "allow-rules": { help: "Run the validation rules that a build file names, which are code" },
    "allow-unknown-traits": { help: "Only warn of any trait that has no definition" },
    stdio: { help: "Changes nothing. Some editors always pass it" },
  },
  async run(
    paths,
    { "allow-rules": allowRules = false, "allow-unknown-traits": allowUnknownTraits = false },
    { stdin, stdout, stderr },
  ) {
    if (paths.length > 0) throw new UsageError("swage lsp takes no files: the editor names them");
    // What a team's rule logs must not get among the messages.
    if (stdout === process.stdout) globalThis.console = new Console(stderr);
    const input = stdin instanceof Readable ? stdin : Readable.from(stdin);
    const code = await runLanguageServer({ input, output: stdout, allowRules, allowUnknownTraits });
    input.destroy();
    return code;
  },
});
