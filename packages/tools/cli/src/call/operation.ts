import { existsSync } from "node:fs";
import { closest } from "@swage/model";
import { nameOf, type OperationSchema, type ServiceSchema } from "@swage/schema";
import { UsageError } from "../command";
import type { CallValues } from "./options";

interface Arguments {
  readonly paths: string[];
  readonly name: string | undefined;
  /** As `--input` takes it. */
  readonly input: string | undefined;
}

const OPERATION_NAME = /^(?:[\w.]+#)?[\w-]+$/;

/** Tells the models, the operation and any input apart, in whatever order they come. */
export function sortArguments(positionals: readonly string[], values: CallValues): Arguments {
  const isInput = (text: string): boolean => /^(\s*\{|@|-$)/.test(text) && !existsSync(text);
  const file = values["input-file"];
  const inputs = [values.input, file && `@${file}`, ...positionals.filter(isInput)].filter(
    (text) => text !== undefined,
  );
  if (inputs.length > 1) throw new UsageError("The input is given twice");
  const [input] = inputs;
  const paths = positionals.filter((text) => !isInput(text));
  if (values.operation !== undefined) return { paths, name: values.operation, input };
  let at = paths.findLastIndex((text) => OPERATION_NAME.test(text) && !existsSync(text));
  // A file may happen to have the operation's name.
  if (at < 0 && paths.length > 1 && OPERATION_NAME.test(paths[paths.length - 1])) at = paths.length - 1;
  return { paths: paths.filter((_, index) => index !== at), name: paths[at], input };
}

interface Target {
  readonly service: ServiceSchema;
  readonly operation: OperationSchema;
}

/** The operation with this shape id or name, which may also be spelt as `getCity` or `get-city`, and its service. */
export function findOperation(services: readonly ServiceSchema[], name: string | undefined): Target {
  const plain = (text: string): string => text.replace(/[-_]/g, "").toLowerCase();
  const all = services.flatMap((service) =>
    Object.entries(service.operations).map(([key, operation]) => ({ key, service, operation })),
  );
  const exact = all.filter(({ key, operation }) => name === key || name === operation.id);
  const matches = exact.length > 0 ? exact : all.filter(({ key }) => name !== undefined && plain(key) === plain(name));
  if (matches.length === 1) return matches[0];
  const owners = [...new Set(matches.map(({ service }) => service.id))];
  if (owners.length > 1) throw new UsageError(`${name} is in ${owners.join(" and ")}. Choose one with --service`);
  const problem = name === undefined ? "No operation is named" : `There is no operation ${name}`;
  const names = [...new Set(all.map(({ key }) => key))];
  const near = name && closest(plain(name), names);
  const owner = services.length === 1 ? nameOf(services[0]) : "The model";
  const advice = near ? `Did you mean ${near}?` : `${owner} has ${names.join(", ") || "none"}`;
  throw new UsageError(`${problem}. ${advice}`);
}
