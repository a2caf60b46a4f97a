import { readSources } from "@swage/model";
import { countEvents, hasFailures, isAtLeast, loadRules, validateFiles, validateSources } from "@swage/validation";
import { defineCommand } from "../command";
import { EVENT_OPTIONS, eventFormat, printEvents } from "../events";
import { type Io, report, write } from "../terminal";

/** The files of the model and of its rules. The reader of build files is slow to load, so it waits until one is named. */
async function inputsOf(paths: string[], config: string | undefined, io: Io): Promise<[string[], string[]]> {
  if (paths.length > 0 && config === undefined && !paths.some((path) => /smithy-\w+\.json$/.test(path)))
    return [paths, []];
  const [{ namedPaths }, { rulePaths }] = await Promise.all([import("../models"), import("@swage/build-file")]);
  return [await namedPaths(paths, config, io), await rulePaths(paths, config)];
}

export const command = /* @__PURE__ */ defineCommand({
  help: `Usage: swage validate [MODEL...] [options]

Checks a model against the specification and the validators that its metadata names, and reports every problem with
its file, line and column. It fails on an error or a danger that is not suppressed.`,
  options: {
    ...EVENT_OPTIONS,
    rule: {
      value: "FILE",
      multiple: true,
      aliases: ["rules"],
      help: "Also run the rules in this TypeScript or JavaScript file",
    },
    strict: { help: "Fail on warnings too" },
    "allow-unknown-traits": { help: "Only warn of any trait that has no definition" },
    config: { value: "FILE", short: "c", help: "Read `sources`, `imports` and `swage.rules` from this build file" },
  },
  async run(paths, values, io) {
    const format = eventFormat(values);
    const [files, ruleFiles] = await inputsOf(paths, values.config, io);
    const rules = await loadRules([...ruleFiles, ...(values.rule ?? [])]);
    const options = { rules, allowUnknownTraits: values["allow-unknown-traits"] };
    // A program that reads the output is told of an unreadable file by an event, and a person as by any command.
    const { events, sources } =
      format.format === "text"
        ? validateSources(await readSources(files), options)
        : await validateFiles(files, options);
    await printEvents(events, sources, format, io);
    const failed = values.strict ? events.some(({ severity }) => isAtLeast(severity, "WARNING")) : hasFailures(events);
    if (format.format !== "text") return Number(failed);
    const counts = countEvents(events);
    if (failed) await report(io, `The model has ${counts}`);
    else await write(io.stdout, `The model is valid${counts && `, with ${counts}`}\n`);
    return Number(failed);
  },
});
