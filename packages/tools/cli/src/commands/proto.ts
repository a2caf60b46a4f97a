import { join } from "node:path";
import { updateFile } from "@swage/codegen";
import { toProto } from "@swage/proto";
import { defineCommand, UsageError } from "../command";
import { CONFIG, readModel, reportWarnings } from "../models";
import { report, write } from "../terminal";

export const command = /* @__PURE__ */ defineCommand({
  help: `Usage: swage proto [MODEL...] --out DIR [options]

Writes .proto files by alloy's rules, in folders by package, with those of alloy's files that they import.
It converts what @grpc and @protoEnabled reach, or every shape if the model has neither. It overwrites no file but its own.

Example:
  swage proto model/ --out proto`,
  options: {
    out: { value: "DIR", short: "o", aliases: ["output", "out-dir"], help: "The folder to write to" },
    "all-shapes": { aliases: ["all"], help: "Convert every shape, whatever reaches it" },
    check: { help: "Write nothing, and fail if the output is stale" },
    config: CONFIG,
  },
  async run(paths, { out, "all-shapes": allShapes, check = false, config }, io) {
    if (out === undefined) throw new UsageError("Name the folder to write to with --out DIR");
    const model = await readModel(paths, config, io);
    const { files, warnings } = toProto(model, { allShapes });
    await reportWarnings([...model.warnings, ...warnings], io);
    if (files.length === 0) await report(io, "The model has no shape that needs a protobuf definition");
    // Someone else's file stops the command before it has written any.
    for (const { path, text } of files) await updateFile(join(out, path), text, true);
    let code = 0;
    for (const { path, text } of files) {
      const file = join(out, path);
      const status = await updateFile(file, text, check);
      if (status === "stale") {
        await report(io, `${file} is stale. Run swage proto without --check`);
        code = 1;
      } else await write(io.stdout, status === "written" ? `Wrote ${file}\n` : `${file} is up to date\n`);
    }
    return code;
  },
});
