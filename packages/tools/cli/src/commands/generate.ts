import { generate } from "@swage/codegen";
import { defineCommand, UsageError } from "../command";
import { CONFIG, chooseService, readModel, reportWarnings, SERVICE } from "../models";
import { report, write } from "../terminal";

export const command = /* @__PURE__ */ defineCommand({
  help: `Usage: swage generate [MODEL...] --out DIR [options]

Writes the types and schemas of a service to DIR/index.ts. It overwrites no file but its own.

Example:
  swage generate model/ --out src/weather`,
  options: {
    out: { value: "DIR", short: "o", aliases: ["output", "out-dir"], help: "The folder to write to" },
    service: SERVICE,
    "omit-internal": {
      aliases: ["no-internal", "exclude-internal"],
      help: "Leave out @internal shapes, members and operations",
    },
    check: { help: "Write nothing, and fail if the output is stale" },
    config: CONFIG,
  },
  async run(paths, { out, service, "omit-internal": omitInternal, check, config }, io) {
    if (out === undefined) throw new UsageError("Name the folder to write to with --out DIR");
    const model = await readModel(paths, config);
    const result = await generate({ model, out, service: chooseService(model, service), omitInternal, check });
    const { file, status } = result;
    await reportWarnings(result.warnings, io);
    if (status === "stale") {
      await report(io, `${file} is stale. Run swage generate without --check`);
      return 1;
    }
    await write(io.stdout, status === "written" ? `Wrote ${file}\n` : `${file} is up to date\n`);
    return 0;
  },
});
