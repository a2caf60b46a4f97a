import { type DataShape, fieldOf, type NodeObject } from "@swage/model";
import { compilePattern } from "@swage/schema";
import type { Context } from "../context";
import { defined } from "../json";
import { type Holder, hasTrait, textOf, traitOf } from "../traits";
import { numberIn } from "./values";

function isUnicodePattern(pattern: string): boolean {
  try {
    return new RegExp(pattern, "u").unicode;
  } catch {
    return false;
  }
}

/** Validators read a pattern in Unicode mode, and fail on the whole document for a needless escape or `[\w-.]`. */
function portablePattern(pattern: string, holder: Holder, { report }: Context): string | undefined {
  if (isUnicodePattern(pattern)) return pattern;
  const hyphens = pattern.replace(/\\[dsw]-|-\\[dsw]|\\./gi, (part) =>
    part.length > 2 ? part.replace("-", "\\-") : part,
  );
  const repaired = compilePattern(hyphens);
  if (repaired?.unicode) return repaired.source;
  return void report.warn("Pattern", holder, `The pattern ${pattern} is left out: JSON Schema cannot read it`);
}

/** The `@length` of a blob, as limits on its base64 text. Only the padding tells the last three lengths apart. */
function base64Length(holder: Holder): NodeObject {
  const [min, max] = ["min", "max"].map((key) => Number(fieldOf(traitOf(holder, "length"), key)));
  const [minLength, maxLength] = [min, max].map((bytes) => (bytes >= 0 ? 4 * Math.ceil(bytes / 3) : undefined));
  const outside: NodeObject[] = [];
  if (minLength && min % 3 !== 1) outside.push({ maxLength: minLength, pattern: min % 3 ? "==$" : "=$" });
  if (maxLength && max % 3 !== 0) outside.push({ minLength: maxLength, pattern: max % 3 === 1 ? "[^=].$" : "[^=]$" });
  return defined({ minLength, maxLength, not: outside[0] && { type: "string", anyOf: outside } });
}

export function lengthOf(holder: Holder, type: DataShape["type"]): NodeObject {
  const length = traitOf(holder, "length");
  const unit = type === "list" ? "Items" : type === "map" ? "Properties" : "Length";
  return length ? defined({ [`min${unit}`]: fieldOf(length, "min"), [`max${unit}`]: fieldOf(length, "max") }) : {};
}

/** The keywords for the constraint traits of a shape or member whose values are of this type. */
export function constraintsOf(holder: Holder, type: DataShape["type"], context: Context): NodeObject {
  if (holder.traits.size === 0) return {};
  const { exact, settings, report } = context;
  const [pattern, range] = [textOf(holder, "pattern"), traitOf(holder, "range")];
  if (exact && range && type.startsWith("big") && settings.useStringsForArbitraryPrecision) {
    report.warn("Range", holder, "OpenAPI cannot hold a number to its @range where the number is sent as a string");
  }
  return defined({
    minimum: numberIn(fieldOf(range, "min")),
    maximum: numberIn(fieldOf(range, "max")),
    ...(exact && type === "blob" ? base64Length(holder) : lengthOf(holder, type)),
    pattern: exact && pattern !== undefined ? portablePattern(pattern, holder, context) : pattern,
    uniqueItems: hasTrait(holder, "uniqueItems") || undefined,
  });
}
