import { buffer } from "node:stream/consumers";
import { decodeSource, formatJson, formatLocation, type NodeObject } from "@swage/model";
import { byId, parseSelector, type Selector, type SelectorMatch, typeOf } from "@swage/selector";
import { defineCommand, UsageError } from "../command";
import { CONFIG, readModel } from "../models";
import { type Io, write } from "../terminal";

const DETAILS = ["type", "file", "vars", "traits"];

export const command = /* @__PURE__ */ defineCommand({
  help: `Usage: swage select [MODEL...] --selector TEXT [options]

Prints the ids of the shapes that a selector yields, sorted, one a line. With --show or --show-traits, it prints JSON.`,
  options: {
    selector: { value: "TEXT", help: "The selector. Without it, stdin is read" },
    show: { value: "LIST", multiple: true, help: `Add to each match any of ${DETAILS.join(", ")}` },
    "show-traits": { value: "LIST", multiple: true, help: "Add the values of these traits, such as http,aws.api#arn" },
    vars: { aliases: ["show-vars"], help: "The same as --show vars" },
    format: { value: "FORMAT", help: "text (the default) or json" },
    config: CONFIG,
  },
  async run(paths, { selector: text, show: shown, "show-traits": traits, vars, format = "text", config }, io) {
    const show = [...listOf(shown), ...(vars ? ["vars"] : [])];
    if (show.some((name) => !DETAILS.includes(name))) throw new UsageError(`--show takes ${DETAILS.join(", ")}`);
    if (format !== "text" && format !== "json") throw new UsageError("--format must be text or json");
    const selector = await readSelector(text, io);
    const model = await readModel(paths, config, io);
    const matches = show.includes("vars")
      ? selector.matches(model)
      : [...selector.select(model)].map((shape) => ({ shape, variables: new Map() }));
    matches.sort((a, b) => byId(a.shape, b.shape));
    const traitIds = traits && listOf(traits).map((name) => (name.includes("#") ? name : `smithy.api#${name}`));
    const output =
      format === "json" || show.length > 0 || traitIds
        ? `${formatJson(matches.map((match) => describe(match, show, traitIds)))}\n`
        : matches.map(({ shape }) => `${shape.id}\n`).join("");
    await write(io.stdout, output);
    return 0;
  },
});

function listOf(values: readonly string[] = []): string[] {
  return values.flatMap((value) => value.split(",")).map((item) => item.trim());
}

async function readSelector(given: string | undefined, { stdin }: Io): Promise<Selector> {
  const text = given ?? ("isTTY" in stdin && stdin.isTTY ? "" : decodeSource(await buffer(stdin), "stdin"));
  if (text.trim() === "") throw new UsageError("Give a selector, with --selector or on stdin");
  try {
    return parseSelector(text);
  } catch (error) {
    throw new UsageError(`The selector cannot be read: ${(error as Error).message}`);
  }
}

function describe(
  { shape, variables }: SelectorMatch,
  show: readonly string[],
  traitIds?: readonly string[],
): NodeObject {
  const entry: NodeObject = { shape: shape.id };
  if (show.includes("type")) entry.type = typeOf(shape);
  if (show.includes("file")) entry.file = formatLocation(shape.location);
  if (variables.size > 0) {
    entry.vars = Object.fromEntries(
      [...variables].map(([name, shapes]) => [name, [...shapes].map(({ id }) => id).sort()]),
    );
  }
  if (traitIds || show.includes("traits")) {
    const traits = [...shape.traits].filter(([id]) => show.includes("traits") || traitIds?.includes(id));
    entry.traits = Object.fromEntries(traits.map(([id, { value }]) => [id, value]));
  }
  return entry;
}
