// Each takes trait names with white space between them, and gives IDL that checks only the kind of their values.

function define(names: string, shape: (name: string) => string): string {
  return names
    .split(/\s+/)
    .map((name) => `@trait ${shape(name)}`)
    .join("\n");
}

export const flags = (names: string): string => define(names, (name) => `structure ${name} {}`);
export const strings = (names: string): string => define(names, (name) => `string ${name}`);
export const lists = (names: string): string => define(names, (name) => `list ${name} { member: Document }`);
export const objects = (names: string): string =>
  define(names, (name) => `map ${name} { key: String, value: Document }`);
