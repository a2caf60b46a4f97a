import { diffModels, readSourcesAt } from "@swage/diff";
import { assembleModel, ModelError, type ModelSource, readSources, type ValidationEvent } from "@swage/model";
import { countEvents, eventOf, hasFailures } from "@swage/validation";
import { defineCommand, UsageError } from "../command";
import { EVENT_OPTIONS, eventFormat, printEvents } from "../events";
import { CONFIG, namedPaths } from "../models";
import { write } from "../terminal";

export const command = /* @__PURE__ */ defineCommand({
  help: `Usage: swage diff --old PATH --new PATH [options]
       swage diff --git REF [MODEL...] [options]

Reports what changed between two models, and fails if a change would break their users.`,
  options: {
    old: { value: "PATH", multiple: true, help: "A file, folder or smithy-build.json of the old model" },
    new: {
      value: "PATH",
      multiple: true,
      help: "The same for the new model. The default is MODEL, or the build file's",
    },
    git: { value: "REF", help: "Take the old model from this commit, at the new one's paths or those of --old" },
    security: { help: "Also warn where auth is no longer needed, or a value is no longer @sensitive" },
    ...EVENT_OPTIONS,
    config: CONFIG,
  },
  async run(positionals, { old, new: named = [], git, security, config, ...values }, io) {
    const format = eventFormat(values);
    const paths = [...named, ...positionals];
    if (!old && !git) throw new UsageError("Name the old model, with --old PATH or --git REF");
    const sources: ModelSource[][] = [];
    let events: ValidationEvent[];
    try {
      sources.push(await readSources(await namedPaths(paths, config, io)));
      sources.push(
        await (git
          ? readSourcesAt(git, old ?? paths, old ? undefined : config)
          : readSources(await namedPaths(old ?? [], undefined, io))),
      );
      events = diffModels(assembleModel(sources[1]), assembleModel(sources[0]), { security });
    } catch (error) {
      // A program that asked for events gets them for a model that does not load, too.
      if (!(error instanceof ModelError) || format.format === "text") throw error;
      events = error.diagnostics.map(eventOf);
    }
    // The report is this command's result, so it goes to stdout in every format.
    await printEvents(events, sources.flat(), format, {
      stdin: io.stdin,
      env: io.env,
      stdout: io.stdout,
      stderr: io.stdout,
    });
    const breaks = hasFailures(events);
    if (format.format === "text") {
      const verdict = breaks ? "The changes break the model's users" : "No change breaks the model's users";
      await write(io.stdout, events.length === 0 ? "No differences\n" : `${verdict}: ${countEvents(events)}\n`);
    }
    return breaks ? 1 : 0;
  },
});
