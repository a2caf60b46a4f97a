import { existsSync } from "node:fs";
import { basename } from "node:path";
import { type GenerateAllOptions, generateAll, modelChanges, ServiceChoiceError, UnknownNameError } from "@swage/build";
import { BUILD_FILE } from "@swage/build-file";
import { defineCommand, UsageError } from "../command";
import { expectModel, reportWarnings, SERVICE } from "../models";
import { type Io, report, write } from "../terminal";

function asUsageError(error: unknown): never {
  if (error instanceof ServiceChoiceError) throw new UsageError(`${error.message} with --service`);
  throw error instanceof UnknownNameError ? new UsageError(error.message) : error;
}

async function generateOnce(options: GenerateAllOptions, io: Io): Promise<number> {
  const results = await generateAll({ ...options, onNote: (note) => report(io, note) }).catch(asUsageError);
  for (const { file, status, warnings } of results) {
    await reportWarnings(warnings, io);
    if (status === "stale") await report(io, `${file} is stale. Run swage generate without --check`);
    else await write(io.stdout, status === "written" ? `Wrote ${file}\n` : `${file} is up to date\n`);
  }
  return results.some(({ status }) => status === "stale") ? 1 : 0;
}

export const command = /* @__PURE__ */ defineCommand({
  help: `Usage: swage generate [options]
       swage generate [MODEL...] --out DIR [options]

Writes the types and schemas of services, for clients and servers. It overwrites no file but its own.
Without --out, it writes all that the "swage" plugins of smithy-build.json ask for.

Examples:
  swage generate --watch
  swage generate model/ --out src/weather.ts`,
  options: {
    out: {
      value: "PATH",
      short: "o",
      aliases: ["output", "out-dir"],
      help: "A .ts file to write, or a folder for index.ts",
    },
    service: SERVICE,
    projection: { value: "NAME", help: "Generate only from this projection of the build file" },
    "omit-internal": {
      aliases: ["no-internal", "exclude-internal"],
      help: "Leave out @internal shapes, members and operations",
    },
    split: { help: "Write a file for each operation, for a large model" },
    "import-extension": { value: "js|ts|none", help: "How split files import each other. Default: js" },
    watch: { short: "w", help: "Generate again after each change to the model, until stopped" },
    check: { help: "Write nothing, and fail if the output is stale" },
    config: { value: "FILE", short: "c", help: "The build file. Default: smithy-build.json" },
  },
  async run(paths, { watch, "omit-internal": omitInternal, "import-extension": extension, ...values }, io) {
    const namesBuildFile = paths.length === 1 && basename(paths[0]) === BUILD_FILE && values.config === undefined;
    const [model, config] = namesBuildFile ? [[], paths[0]] : [paths, values.config];
    if (values.out === undefined && (model.length > 0 || (config === undefined && !existsSync(BUILD_FILE)))) {
      throw new UsageError("Name a model and the place to write to, as in MODEL --out DIR, or use a smithy-build.json");
    }
    expectModel(model, config);
    const importExtension = (["js", "ts", "none"] as const).find((each) => each === extension);
    if (importExtension !== extension) throw new UsageError("--import-extension takes js, ts or none");
    if (watch && values.check) throw new UsageError("--watch cannot go with --check");
    const options = { ...values, model, config, omitInternal, importExtension };
    if (!watch) return generateOnce(options, io);
    for await (const _ of modelChanges(options)) {
      await generateOnce(options, io).catch((error: Error) => report(io, error.message));
      await report(io, "Watching for changes");
    }
    return 0;
  },
});
