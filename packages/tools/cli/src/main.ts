import { inspect } from "node:util";
import { type Command, formatTable, UsageError } from "./command";
import { type Io, report, write } from "./terminal";

type Entry = readonly [summary: string, load: () => Promise<{ command: Command }>];

const COMMANDS: Record<string, Entry> = {
  init: ["Make a small project that runs at once", () => import("./commands/init")],
  generate: ["Write the types and schemas for a client or server", () => import("./commands/generate")],
  validate: ["Check a model, and report every problem", () => import("./commands/validate")],
  build: ["Make the projections of smithy-build.json, and run its plugins", () => import("./commands/build")],
  diff: ["Report the changes to a model that would break its users", () => import("./commands/diff")],
  ast: ["Print a model as one JSON AST", () => import("./commands/ast")],
  select: ["Print the shapes that a selector yields", () => import("./commands/select")],
  openapi: ["Print a service as an OpenAPI document", () => import("./commands/openapi")],
  proto: ["Write a model as .proto files", () => import("./commands/proto")],
  format: ["Rewrite .smithy files in the standard style", () => import("./commands/format")],
  call: ["Call an operation, with JSON input", () => import("./commands/call")],
  mock: ["Serve a model with its examples and made-up values", () => import("./commands/mock")],
  test: ["Run a model's protocol compliance cases", () => import("./commands/test")],
  lsp: ["Run the language server, for an editor", () => import("./commands/lsp")],
};

function overview(): string {
  const commands = formatTable(Object.entries(COMMANDS).map(([name, [summary]]) => [name, summary]));
  return `Usage: swage COMMAND [MODEL...] [options]

Commands:
${commands}
A MODEL is a .smithy file, a JSON AST file or a folder of them. With none, ./smithy-build.json names them.
\`swage COMMAND --help\` shows a command's options, and \`swage --version\` the version.
Exit codes: 0 success, 1 problems found or a failed call, 2 a mistake in the command line.`;
}

async function dispatch([name, ...args]: readonly string[], io: Io, version: string): Promise<number> {
  if (name === undefined) {
    await report(io, overview());
    return 2;
  }
  if (Object.hasOwn(COMMANDS, name)) return (await COMMANDS[name][1]()).command(args, io);
  const wantsHelp = ["help", "--help", "-h"].includes(name);
  if (wantsHelp && args.length > 0) return dispatch([args[0], "--help"], io, version);
  if (!wantsHelp && !["version", "--version", "-v", "-V"].includes(name)) {
    throw new UsageError(`Unknown command ${name}. The commands are ${Object.keys(COMMANDS).join(", ")}`);
  }
  await write(io.stdout, `${wantsHelp ? overview() : version}\n`);
  return 0;
}

/** By name, since a command that is built apart has its own copy of the class. */
const isUsageError = (error: unknown): boolean => error instanceof Error && error.name === "UsageError";

function explain(error: unknown, [name]: readonly string[]): string {
  const { name: kind, message, code } = error as NodeJS.ErrnoException;
  // Its lines already start with their file.
  if (kind === "ModelError") return message;
  if (!isUsageError(error)) return `swage: ${message || code || error}`;
  return `swage: ${message}\nSee \`swage ${Object.hasOwn(COMMANDS, name) ? `${name} ` : ""}--help\`.`;
}

/** Runs the `swage` command with the arguments that follow its name, and resolves to the exit code. */
export async function main(argv: readonly string[], io: Io, version: string): Promise<number> {
  try {
    return await dispatch(argv, io, version);
  } catch (error) {
    await report(io, io.env.SWAGE_DEBUG ? inspect(error) : explain(error, argv));
    return isUsageError(error) ? 2 : 1;
  }
}
