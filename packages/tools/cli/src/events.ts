import {
  type FormatOptions,
  formatEvents,
  SEVERITIES,
  type ValidationEvent,
  type ValidationResult,
} from "@swage/validation";
import { UsageError, type Values } from "./command";
import { type Io, write } from "./terminal";

const FORMATS = ["text", "json", "sarif", "markdown"] as const;

/** The options of each command that prints events. */
export const EVENT_OPTIONS = {
  format: { value: "FORMAT", help: "text (the default), json, sarif or markdown" },
  severity: {
    value: "LEVEL",
    help: "The least to show: error, danger, warning (the default for text), note or suppressed",
  },
} as const;

function choose<Choice extends string>(name: string, given: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((choice) => choice.toLowerCase() === given.toLowerCase());
  if (choice === undefined) throw new UsageError(`--${name} must be one of ${choices.join(", ").toLowerCase()}`);
  return choice;
}

/** Checks the options before any work is done. */
export function eventFormat({ format = "text", severity }: Values<typeof EVENT_OPTIONS>): FormatOptions {
  return {
    format: choose("format", format, FORMATS),
    severity: severity === undefined ? undefined : choose("severity", severity, SEVERITIES),
  };
}

/** Text is for people, so it goes to stderr. The other formats go to stdout. */
export async function printEvents(
  events: readonly ValidationEvent[],
  sources: ValidationResult["sources"],
  options: FormatOptions,
  { stdout, stderr, env }: Io,
): Promise<void> {
  const terminal = "isTTY" in stderr && stderr.isTTY === true && env.TERM !== "dumb";
  const color = env.FORCE_COLOR ? env.FORCE_COLOR !== "0" : terminal && !env.NO_COLOR;
  const text = formatEvents(events, { ...options, sources, color, root: process.cwd() });
  if ((options.format ?? "text") !== "text") await write(stdout, text);
  else if (text) await write(stderr, `${text}\n`);
}
