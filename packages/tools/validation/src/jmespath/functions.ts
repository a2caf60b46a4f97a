import { ANY, arrayOf, BOOLEAN, type JsonType, NUMBER, OBJECT, STRING } from "./types";

/** The kinds that each argument may have, as `a|b`. `[kind]` is an array of those, and `...` repeats the last. */
type Signature = readonly [parameters: string, result: JsonType | ((first: JsonType) => JsonType)];

const same = (type: JsonType): JsonType => type;
const itemOf = (type: JsonType): JsonType => (type.kind === "array" ? type.item() : ANY);

const FUNCTIONS: Readonly<Record<string, Signature>> = {
  abs: ["number", NUMBER],
  avg: ["[number]", NUMBER],
  ceil: ["number", NUMBER],
  contains: ["array|string any", BOOLEAN],
  ends_with: ["string string", BOOLEAN],
  floor: ["number", NUMBER],
  join: ["string [string]", STRING],
  keys: ["object", arrayOf(STRING)],
  length: ["string|array|object", NUMBER],
  map: ["expression array", arrayOf(ANY)],
  max: ["array", itemOf],
  max_by: ["array expression", itemOf],
  merge: ["object ...", OBJECT],
  min: ["array", itemOf],
  min_by: ["array expression", itemOf],
  not_null: ["any ...", ANY],
  reverse: ["array|string", same],
  sort: ["array", same],
  sort_by: ["array expression", same],
  starts_with: ["string string", BOOLEAN],
  sum: ["[number]", NUMBER],
  to_array: ["any", arrayOf(ANY)],
  to_number: ["any", NUMBER],
  to_string: ["any", STRING],
  type: ["any", STRING],
  values: ["object", (type) => arrayOf(type.kind === "object" ? type.values() : ANY)],
};

function fits(type: JsonType, wanted: string): boolean {
  if (wanted === "any" || type.kind === "any") return true;
  if (wanted.startsWith("[")) return type.kind === "array" && fits(type.item(), wanted.slice(1, -1));
  return wanted.split("|").includes(type.kind);
}

export function typeOfCall(name: string, args: readonly JsonType[], refuse: (problem: string) => void): JsonType {
  if (!Object.hasOwn(FUNCTIONS, name)) {
    refuse(`there is no function ${name}`);
    return ANY;
  }
  const [signature, result] = FUNCTIONS[name];
  const parameters = signature.replace(" ...", "").split(" ");
  if (args.length < parameters.length || (args.length > parameters.length && !signature.endsWith("..."))) {
    refuse(`${name} takes ${parameters.length} argument${parameters.length > 1 ? "s" : ""}, not ${args.length}`);
  } else {
    args.forEach((arg, at) => {
      const wanted = parameters[Math.min(at, parameters.length - 1)];
      if (!fits(arg, wanted)) refuse(`argument ${at + 1} of ${name} must be of the type ${wanted}, not ${arg.kind}`);
    });
  }
  return typeof result === "function" ? result(args[0] ?? ANY) : result;
}
