import { formatJson, isNumber, type NodeObject, type NodeValue } from "@swage/model";
import { type ScalarTag, stringify } from "yaml";

export type OpenApiFormat = "json" | "yaml";

/** Every digit, and with an exponent as YAML 1.1 needs it: after a point, and with a sign. */
const EXACT_NUMBER: ScalarTag = {
  tag: "tag:yaml.org,2002:float",
  default: true,
  identify: (value) => isNumber(value as NodeValue),
  // Of the tags that identify a value, those with a test come first.
  test: /^(?!)/,
  resolve: Number,
  stringify: ({ value }) =>
    formatJson(value as NodeValue).replace(
      /(\.\d+)?e([+-]?)/,
      (_, fraction = ".0", sign) => `${fraction}e${sign || "+"}`,
    ),
};

/** A document as the text of a file, with every digit of its numbers. The YAML means the same in 1.1 and 1.2. */
export function formatOpenApi(document: NodeObject, format: OpenApiFormat = "json"): string {
  if (format === "json") return `${formatJson(document)}\n`;
  if (format !== "yaml") throw new TypeError('The format must be "json" or "yaml"');
  return stringify(document, {
    aliasDuplicateObjects: false,
    compat: "yaml-1.1",
    customTags: (tags) => [EXACT_NUMBER, ...tags],
    lineWidth: 0,
  });
}
