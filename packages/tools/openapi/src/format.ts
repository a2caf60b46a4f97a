import { formatJson, isNumber, type NodeObject, type NodeValue } from "@swage/model";
import { type ScalarTag, stringify } from "yaml";

export type OpenApiFormat = "json" | "yaml";

const UNPRINTABLE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;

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

/** YAML 1.1 gives `=` a meaning, and reads some of these characters as line breaks. */
const AWKWARD_TEXT: ScalarTag = {
  ...EXACT_NUMBER,
  tag: "tag:yaml.org,2002:str",
  identify: (value) => typeof value === "string" && (value === "=" || value.search(UNPRINTABLE) >= 0),
  stringify: ({ value }) =>
    JSON.stringify(value).replace(UNPRINTABLE, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`),
};

/** A document as the text of a file, with every digit of its numbers. The YAML means the same in 1.1 and 1.2. */
export function formatOpenApi(document: NodeObject, format: OpenApiFormat = "json"): string {
  if (format === "json") return `${formatJson(document)}\n`;
  if (format !== "yaml") throw new TypeError('The format must be "json" or "yaml"');
  return stringify(document, {
    aliasDuplicateObjects: false,
    compat: "yaml-1.1",
    customTags: (tags) => [EXACT_NUMBER, AWKWARD_TEXT, ...tags],
    lineWidth: 0,
  });
}
