import type { NodeObject } from "@swage/model";

/** What the `disableFeatures` setting can name. */
export const KEYWORDS: readonly string[] = /* @__PURE__ */ `const default enum multipleOf maximum exclusiveMaximum
  minimum exclusiveMinimum maxLength minLength pattern items maxItems minItems uniqueItems properties
  additionalProperties required maxProperties minProperties propertyNames allOf anyOf oneOf not title description format
  readOnly writeOnly comment contentEncoding contentMediaType examples deprecated`.split(/\s+/);

/** As in the reference, `required` goes with `properties`, and `deprecated` stays. */
export function withoutFeatures(schema: NodeObject, features: readonly string[]): NodeObject {
  if (features.length === 0) return schema;
  const disabled = (key: string): boolean =>
    (features.includes(key) && KEYWORDS.includes(key) && key !== "deprecated") ||
    (key === "required" && features.includes("properties"));
  return Object.fromEntries(Object.entries(schema).filter(([key]) => !disabled(key)));
}
