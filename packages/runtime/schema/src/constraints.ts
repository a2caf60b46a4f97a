import { type Member, traitOf } from "./members";
import type { Traits } from "./traits";

/** A decimal as sign × 0.digits × 10^magnitude, with no zero at either end of the digits. */
function normalise(value: number | bigint | string): { sign: number; magnitude: number; digits: string } {
  const [, minus, whole = "", fraction = "", exponent = "0"] =
    /^(-?)\+?(\d*)\.?(\d*)(?:e(.+))?$/i.exec(`${value}`) ?? [];
  const all = whole + fraction;
  const first = all.search(/[1-9]/);
  if (first < 0) return { sign: 0, magnitude: 0, digits: "" };
  let last = all.length;
  while (all[last - 1] === "0") last--;
  return { sign: minus ? -1 : 1, magnitude: whole.length - first + Number(exponent), digits: all.slice(first, last) };
}

/** Compares without rounding either side. NaN where one is NaN. */
function compareNumbers(left: number | bigint | string, right: number | bigint | string): number {
  if (typeof left === "number" && !Number.isFinite(left)) return left;
  const [a, b] = [normalise(left), normalise(right)];
  if (a.sign !== b.sign) return a.sign - b.sign;
  return a.sign * (a.magnitude - b.magnitude || (a.digits < b.digits ? -1 : a.digits > b.digits ? 1 : 0));
}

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
function compile(pattern: string): RegExp | undefined {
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
  if (!patterns.has(pattern)) patterns.set(pattern, compile(pattern));
  return patterns.get(pattern)?.test(text) === false ? `must match the pattern ${pattern}` : undefined;
}

/** Text that is the same for equal values, whatever their order of keys or their spelling of absent members. */
export function identityOf(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object" || value === null) return `${value}`;
  if (value instanceof Date) return `@${value.getTime()}`;
  if (Array.isArray(value) || value instanceof Uint8Array) return `[${Array.from(value as unknown[], identityOf)}]`;
  const present = Object.entries(value).filter(([, item]) => item !== undefined);
  return `{${present.map(([key, item]) => `${JSON.stringify(key)}:${identityOf(item)}`).sort()}}`;
}
