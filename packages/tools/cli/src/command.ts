import { parseArgs } from "node:util";
import { type Io, write } from "./terminal";

/** A mistake in the command line itself. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}

interface Option {
  readonly help: string;
  /** What the help calls its value. An option without one is a flag. */
  readonly value?: string;
  readonly short?: string;
  /** Other long names, which the help leaves out. */
  readonly aliases?: readonly string[];
  readonly multiple?: true;
}

type Options = Readonly<Record<string, Option>>;

export type Values<O extends Options> = {
  readonly [Name in keyof O]?: O[Name] extends { multiple: true }
    ? string[]
    : O[Name] extends { value: string }
      ? string
      : true;
};

interface Definition<O extends Options> {
  /** The start of the help, before the options. */
  readonly help: string;
  readonly options: O;
  /** Resolves to the exit code. */
  run(positionals: string[], values: Values<O>, io: Io): Promise<number>;
}

export type Command = (args: readonly string[], io: Io) => Promise<number>;

/** Two columns, indented. */
export function formatTable(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}\n`).join("");
}

function formatOptions(options: Options): string {
  const rows = Object.entries(options).map(([name, { short, value, help }]): [string, string] => [
    `${short ? `-${short},` : "   "} --${name}${value ? ` ${value}` : ""}`,
    help,
  ]);
  return formatTable(rows);
}

/** Not `parseArgs`'s strict mode, which lets a repeated option pass and words its errors for programmers. */
function parse(args: readonly string[], options: Options): { positionals: string[]; values: Record<string, unknown> } {
  const spellings = new Map(
    Object.entries(options).flatMap(([name, { aliases = [] }]) => [name, ...aliases].map((each) => [each, name])),
  );
  const config = [...spellings].map(([spelling, name]) => {
    const { value, short } = options[name];
    return [spelling, { type: value ? "string" : "boolean", ...(short && spelling === name && { short }) }];
  });
  const parsed = parseArgs({ args: [...args], options: Object.fromEntries(config), strict: false, tokens: true });
  const values: Record<string, unknown> = {};
  for (const token of parsed.tokens) {
    if (token.kind !== "option") continue;
    const { rawName, value, inlineValue } = token;
    const name = spellings.get(token.name);
    if (name === undefined) throw new UsageError(`Unknown option ${rawName}`);
    const option = options[name];
    const lacksValue = !value || (!inlineValue && /^--?[a-z]/i.test(value));
    if (option.value && lacksValue) throw new UsageError(`${rawName} needs a value: --${name} ${option.value}`);
    if (!option.value && value !== undefined) throw new UsageError(`${rawName} takes no value`);
    if (option.value && !option.multiple && name in values) throw new UsageError(`--${name} is given twice`);
    values[name] = option.multiple ? [...((values[name] ?? []) as string[]), value] : (value ?? true);
  }
  return { positionals: parsed.positionals, values };
}

/** A command with its options parsed, and with `--help`. */
export function defineCommand<const O extends Options>(definition: Definition<O>): Command {
  return async (args, io) => {
    const options = { ...definition.options, help: { short: "h", help: "Show this help" } };
    const { positionals, values } = parse(args, options);
    if (!values.help) return definition.run(positionals, values as Values<O>, io);
    await write(io.stdout, `${definition.help}\n\nOptions:\n${formatOptions(options)}`);
    return 0;
  };
}
