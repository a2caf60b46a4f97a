import { build, UnknownNameError } from "@swage/build";
import { countEvents, hasFailures } from "@swage/validation";
import { defineCommand, UsageError } from "../command";
import { EVENT_OPTIONS, eventFormat, printEvents } from "../events";
import { report, write } from "../terminal";

export const command = /* @__PURE__ */ defineCommand({
  help: `Usage: swage build [MODEL...] [options]

Does what smithy-build.json says: validates the model, makes each projection and runs its plugins.
Each plugin writes to DIR/PROJECTION/PLUGIN. A MODEL is one more source.`,
  options: {
    config: { value: "FILE", short: "c", help: "The build file. Default: smithy-build.json" },
    output: {
      value: "DIR",
      short: "o",
      aliases: ["out"],
      help: "The folder to write to. Default: the build file's, or build/smithy",
    },
    projection: { value: "NAME", multiple: true, help: "Build only this projection. May be repeated" },
    plugin: { value: "NAME", multiple: true, help: "Run only this plugin. May be repeated" },
    "allow-unknown-traits": { help: "Only warn of any trait that has no definition" },
    ...EVENT_OPTIONS,
  },
  async run(models, values, io) {
    const { config, output, projection, plugin, "allow-unknown-traits": allowUnknownTraits } = values;
    const format = eventFormat(values);
    const { events, projections, sources } = await build({
      config,
      models,
      output,
      projections: projection,
      plugins: plugin,
      allowUnknownTraits,
    }).catch((error) => {
      throw error instanceof UnknownNameError ? new UsageError(error.message) : error;
    });
    await printEvents(events, sources, format, io);
    for (const { name, files, events } of format.format === "text" ? projections : []) {
      if (!hasFailures(events))
        await write(io.stdout, `Built ${name}: ${files.length} file${files.length === 1 ? "" : "s"}\n`);
    }
    if (!hasFailures(events)) return 0;
    await report(io, `The build failed: ${countEvents(events)}`);
    return 1;
  },
});
