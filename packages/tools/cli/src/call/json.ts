import { encodeBase64, isBytes, isDate } from "@swage/codec";
import { elementOf, memberOf, type Schema } from "@swage/schema";

const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i;

function childOf(schema: Schema | undefined, key: string): Schema | undefined {
  if (schema?.kind === "list" || schema?.kind === "map") return elementOf(schema).target;
  return schema && memberOf(schema, key)?.target;
}

function formatSimple(value: unknown, schema: Schema | undefined): string {
  if (isBytes(value)) return `"${encodeBase64(value)}"`;
  if (isDate(value)) return `"${value.toISOString().replace(".000Z", "Z")}"`;
  if (typeof value === "number" && !Number.isFinite(value)) return `"${value}"`;
  if (Object.is(value, -0)) return "-0";
  const isBigNumber = typeof value === "bigint" || (schema?.kind === "bigDecimal" && JSON_NUMBER.test(`${value}`));
  return isBigNumber ? `${value}` : JSON.stringify(value ?? null);
}

/**
 * A value as JSON that `--input` reads back: numbers with every digit, blobs as base64 and timestamps as RFC 3339.
 * It is on one line where `newline` is empty.
 */
export function formatJson(value: unknown, schema: Schema | undefined, newline = "\n"): string {
  if (typeof value !== "object" || value === null || isBytes(value) || isDate(value))
    return formatSimple(value, schema);
  const isList = Array.isArray(value);
  const inner = newline && `${newline}  `;
  const items = Object.entries(value).map(([key, item]) => {
    const label = isList ? "" : `${JSON.stringify(key)}:${newline && " "}`;
    return inner + label + formatJson(item, childOf(schema, key), inner);
  });
  const body = items.length > 0 ? items.join(",") + newline : "";
  return isList ? `[${body}]` : `{${body}}`;
}
