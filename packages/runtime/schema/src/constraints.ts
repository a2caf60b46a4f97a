import { type Member, traitOf } from "./members";
import { compareNumbers } from "./numbers";
import type { Traits } from "./traits";

function between({ min, max }: { min?: unknown; max?: unknown }): string {
  return min === undefined ? `at most ${max}` : max === undefined ? `at least ${min}` : `from ${min} to ${max}`;
}

export function checkRange(range: Traits["range"], value: number | bigint | string): string | undefined {
  if (!range) return undefined;
  const { min, max } = range;
  const within =
    (min === undefined || compareNumbers(value, min) >= 0) && (max === undefined || compareNumbers(value, max) <= 0);
  return within ? undefined : `must be ${between(range)}`;
}

export function checkLength(member: Member, length: () => number): string | undefined {
  const bounds = traitOf(member, "length");
  if (!bounds) return undefined;
  const actual = length();
  const within = actual >= (bounds.min ?? 0) && actual <= (bounds.max ?? actual);
  return within ? undefined : `its length must be ${between(bounds)}, but is ${actual}`;
}

const patterns = /* @__PURE__ */ new Map<string, RegExp | undefined>();

/** Unicode mode reads `\p{L}` but refuses needless escapes such as `\-`, which models are full of. */
export function compilePattern(pattern: string): RegExp | undefined {
  const tidy = pattern.replace(/\\([\s\S])/g, (whole, char: string) =>
    /[ -~]/.test(char) && /[^A-Za-z0-9]/.test(char) ? `\\x${char.charCodeAt(0).toString(16)}` : whole,
  );
  for (const [source, flags] of /\\[pP]\{/.test(pattern)
    ? [[tidy, "u"]]
    : [
        [tidy, "u"],
        [pattern, ""],
      ]) {
    try {
      return new RegExp(source, flags);
    } catch {}
  }
  return undefined;
}

/** A pattern that is no ECMAScript regular expression is left to the service. */
export function checkPattern(member: Member, text: string): string | undefined {
  const pattern = traitOf(member, "pattern");
  if (pattern === undefined) return undefined;
  if (!patterns.has(pattern)) patterns.set(pattern, compilePattern(pattern));
  return patterns.get(pattern)?.test(text) === false ? `must match the pattern ${pattern}` : undefined;
}

/** Text that is the same for equal values, whatever their order of keys or their spelling of absent members. */
export function identityOf(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object" || value === null) return `${value}`;
  if (Object.prototype.toString.call(value) === "[object Date]") return `@${Number(value)}`;
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return `[${Array.from(value as unknown[], identityOf)}]`;
  const present = Object.entries(value).filter(([, item]) => item !== undefined);
  return `{${present.map(([key, item]) => `${JSON.stringify(key)}:${identityOf(item)}`).sort()}}`;
}
