import { statSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { readExisting, updateFile } from "@swage/codegen";
import { asText, decodeSource, fieldOf, isObject, type NodeObject, parseJson } from "@swage/model";
import { formatOpenApi, type OpenApiFormat, type OpenApiVersion, toOpenApi } from "@swage/openapi";
import { defineCommand, UsageError } from "../command";
import { printEvents } from "../events";
import { CONFIG, chooseService, readModel, reportWarnings, SERVICE } from "../models";
import { report, write } from "../terminal";

async function readSettings(file: string): Promise<NodeObject> {
  const bytes = await readFile(file).catch((error: Error) => {
    throw new Error(`${file} cannot be read (${error.message})`);
  });
  const settings = parseJson(decodeSource(bytes, file), file);
  if (!isObject(settings)) throw new Error(`${file} must hold an object of settings`);
  return settings;
}

function formatOf(named: string | undefined, out = ""): OpenApiFormat {
  if (named === undefined) return /\.ya?ml$/i.test(out) ? "yaml" : "json";
  if (!/^(json|ya?ml)$/i.test(named)) throw new UsageError("--format must be json or yaml");
  return /^y/i.test(named) ? "yaml" : "json";
}

function versionOf(named: string | undefined): OpenApiVersion | undefined {
  if (named === undefined) return undefined;
  if (!/^3\.(0(\.2)?|1(\.0)?)$/.test(named)) throw new UsageError("--openapi-version must be 3.0 or 3.1");
  return named.startsWith("3.0") ? "3.0.2" : "3.1.0";
}

const isFolder = (path: string): boolean =>
  /[\\/]$/.test(path) || statSync(path, { throwIfNoEntry: false })?.isDirectory() === true;

/** JSON has no comment to mark a file with, so any OpenAPI document may be replaced, but nothing else. */
const isOpenApi = (text: string): boolean => text.trim() === "" || /(^|[{,])\s*"?openapi"?\s*:\s*["']?3\./m.test(text);

export const command = /* @__PURE__ */ defineCommand({
  help: `Usage: swage openapi [MODEL...] [options]

Prints a service as an OpenAPI document that is true to the wire. What OpenAPI cannot say is a warning.
With --settings, the document is the one that Smithy's own \`openapi\` plugin gives for those settings.

Examples:
  swage openapi model/ --out openapi.yaml
  swage openapi model/ --settings openapi-settings.json`,
  options: {
    out: { value: "FILE", short: "o", aliases: ["output"], help: "The file, or the folder, to write to" },
    format: { value: "FORMAT", help: "json or yaml. Default: by the name of --out, or else json" },
    yaml: { help: "The same as --format yaml" },
    "openapi-version": { value: "VERSION", aliases: ["version"], help: "3.0 or 3.1, which is the default" },
    settings: { value: "FILE", help: "A JSON file with the settings of the `openapi` plugin" },
    service: SERVICE,
    check: { help: "Write nothing, and fail if --out is stale" },
    config: CONFIG,
  },
  async run(paths, values, io) {
    const { out, check = false } = values;
    if (check && out === undefined) throw new UsageError("Name the file to check with --out FILE");
    if (values.yaml && formatOf(values.format ?? "yaml") !== "yaml")
      throw new UsageError("--yaml contradicts --format");
    const format = formatOf(values.yaml ? "yaml" : values.format, out);
    const version = versionOf(values["openapi-version"]);
    const settings = values.settings === undefined ? undefined : await readSettings(values.settings);
    const model = await readModel(paths, values.config, io);
    const isInSettings = values.service === undefined && asText(fieldOf(settings, "service")) !== undefined;
    const service = isInSettings ? undefined : chooseService(model, values.service);
    const { document, fileName = "", events } = toOpenApi(model, { settings, service, version });
    await reportWarnings(model.warnings, io);
    // An event about no shape is about the settings.
    const location = values.settings === undefined ? undefined : { file: values.settings, line: 0, column: 0 };
    const located = events.map((event) => (event.shapeId === undefined ? { ...event, location } : event));
    await printEvents(located, [], { format: "text" }, io);
    if (!document) return 1;

    const text = formatOpenApi(document, format);
    if (out === undefined) {
      await write(io.stdout, text);
      return 0;
    }
    const file = isFolder(out) ? join(out, fileName.replace(/json$/, format)) : out;
    if (!isOpenApi((await readExisting(file)) ?? "")) {
      throw new Error(`${file} is not an OpenAPI document, so it is left alone. Move it, or choose another place`);
    }
    const status = await updateFile(file, text, check, "");
    if (status === "stale") await report(io, `${file} is stale. Run swage openapi without --check`);
    else await write(io.stdout, status === "written" ? `Wrote ${file}\n` : `${file} is up to date\n`);
    return status === "stale" ? 1 : 0;
  },
});
