export const LINE_WIDTH = 120;
/** Lets a bundler drop a call whose result is not used. */
export const PURE = "/* @__PURE__ */";

/** What would end a line or a script element, or hide from a reader. */
const UNSAFE = /[\p{Cc}\p{Cf}\u2028\u2029]|<(?=[/!])/gu;

function escapeUnsafe(text: string): string {
  const escapeUnit = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return text.replace(UNSAFE, (character) => character.split("").map(escapeUnit).join(""));
}

export function quote(text: string): string {
  return escapeUnsafe(JSON.stringify(text));
}

/** A string literal that holds a value as JSON. Single quotes spare it a backslash at each of JSON's quotes. */
export function quoteJson(value: unknown): string {
  const json = JSON.stringify(value, (_, item) => (typeof item === "bigint" ? Number(item) : item));
  return `'${escapeUnsafe(json.replace(/['\\]/g, "\\$&"))}'`;
}

/** A property of an object literal. A plain `__proto__` would set the prototype. */
export function property(name: string, code: string): string {
  if (name === "__proto__") return `[${quote(name)}]: ${code}`;
  return `${/^[A-Za-z_$][\w$]*$/.test(name) ? name : quote(name)}: ${code}`;
}

/** A property whose value is a variable. */
export function reference(name: string, variable: string): string {
  return name === variable ? name : property(name, variable);
}

/** Items between brackets, each on lines of its own. */
export function block(open: string, items: readonly string[], close: string, terminator = ","): string {
  if (items.length === 0) return open + close;
  const lines = items.map((item) => `${item}${terminator}`).join("\n");
  return `${open}\n${lines.replace(/^(?=.)/gm, "  ")}\n${close}`;
}

/** Items between brackets, on one line if they leave room on it for what comes before. */
export function group(open: "{" | "[", items: readonly string[]): string {
  const close = open === "{" ? "}" : "]";
  const line = items.join(", ");
  if (items.length === 0 || line.length > LINE_WIDTH - 40 || line.includes("\n")) return block(open, items, close);
  return open === "{" ? `{ ${line} }` : `[${line}]`;
}

/** Plain data as an expression. */
export function literal(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : `${value}`;
  if (Array.isArray(value)) return group("[", value.map(literal));
  const properties = Object.entries(value).map(([name, item]) => property(name, literal(item)));
  return group("{", properties);
}
