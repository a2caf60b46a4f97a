import { existsSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { BUILD_FILE, expectPaths, readBuildFile } from "@swage/build-file";
import { type FormattedFile, formatBytes, formatFiles } from "@swage/format";
import { type Diagnostic, printable } from "@swage/model";
import { defineCommand, UsageError } from "../command";
import { reportWarnings } from "../models";
import { type Io, report, write } from "../terminal";

/** Finding the shortest diff takes time in the square of its length. */
const MOST_CHANGED_LINES = 2000;

export const command = /* @__PURE__ */ defineCommand({
  help: `Usage: swage format [FILE_OR_FOLDER...] [options]

Rewrites .smithy files in the standard style. With none, it takes the \`sources\` of ./smithy-build.json.
A file with a syntax error is left as it is. \`-\` reads stdin and writes to stdout.`,
  options: {
    check: { help: "Write nothing, show what would change, and fail if anything would" },
    config: { value: "FILE", short: "c", help: "Format the `sources` of this build file" },
  },
  async run(paths, { check = false, config }, io) {
    if (paths.includes("-")) {
      if (paths.length > 1 || config !== undefined) throw new UsageError("`-` cannot be given beside files");
      return formatStdin(check, io);
    }
    const listed = config !== undefined || paths.length === 0 ? await sourcesOf(config, io) : [];
    const { changed, unchanged, problems } = await formatFiles([...listed, ...paths], { check });
    for (const each of changed)
      await write(io.stdout, check ? await diffOf(each) : `Formatted ${printable(each.file)}\n`);
    await reportWarnings(problems, io);
    const failed = problems.some(({ severity }) => severity === "error");
    if (check && changed.length > 0) {
      await report(io, `${count(changed.length)} would change. Run swage format without --check`);
      return 1;
    }
    if (changed.length === 0 && !failed) await write(io.stdout, `Nothing to change in ${count(unchanged.length)}\n`);
    return failed ? 1 : 0;
  },
});

const count = (files: number): string => `${files} file${files === 1 ? "" : "s"}`;

/** Not the imports, which are someone else's files. */
async function sourcesOf(config: string | undefined, io: Io): Promise<string[]> {
  if (config === undefined && !existsSync(BUILD_FILE)) {
    throw new UsageError("Name the files or folders to format, or list them in a smithy-build.json");
  }
  const { sources, note } = await expectPaths(await readBuildFile(config ?? BUILD_FILE));
  if (note) await report(io, note);
  return sources.filter((path) => !/\.(json|jar)$/i.test(path));
}

async function formatStdin(check: boolean, io: Io): Promise<number> {
  const file = "stdin";
  const warnings: Diagnostic[] = [];
  const { before, after, bytes } = formatBytes(await buffer(io.stdin), {
    file,
    onWarning: (each) => warnings.push(each),
  });
  await reportWarnings(warnings, io);
  if (!check) await write(io.stdout, bytes);
  else if (before !== after) await write(io.stdout, await diffOf({ file, before, after }));
  return check && before !== after ? 1 : 0;
}

async function diffOf({ file, before, after }: FormattedFile): Promise<string> {
  const { createTwoFilesPatch, FILE_HEADERS_ONLY } = await import("diff");
  const options = { context: 3, maxEditLength: MOST_CHANGED_LINES, headerOptions: FILE_HEADERS_ONLY };
  const patch = createTwoFilesPatch(file, file, before, after, undefined, undefined, options);
  const text = patch ?? `${file}: more than ${MOST_CHANGED_LINES} lines would change\n`;
  return text.split(/\r?\n/).map(printable).join("\n");
}
