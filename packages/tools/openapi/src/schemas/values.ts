import { encodeBase64, encodeUtf8, formatTimestamp, parseTimestamp } from "@swage/codec";
import {
  type DataShape,
  isNumber,
  isObject,
  type MemberShape,
  type NodeObject,
  type NodeValue,
  parseJson,
} from "@swage/model";
import type { TimestampFormat } from "@swage/schema";
import type { Context } from "../context";
import { targetOf } from "../scope";
import { elementOf, hasTrait, seenFrom, textOf } from "../traits";

const BASE64 = /^[A-Za-z0-9+/]*={0,2}$/;

export function jsonNameOf(member: MemberShape, { settings, exact, protocol }: Context): string {
  const applies = settings.useJsonName && !(exact && protocol.rpc);
  return (applies ? textOf(member, "jsonName") : undefined) ?? member.name;
}

export function timestampFormatOf(shape: DataShape, { settings, exact, protocol }: Context): TimestampFormat {
  if (exact && protocol.rpc) return "epoch-seconds";
  return (textOf(shape, "timestampFormat") as TimestampFormat | undefined) ?? settings.defaultTimestampFormat;
}

/** A model gives a time as epoch seconds or as a date-time, whatever its format. */
function wireTimestamp(value: NodeValue, format: TimestampFormat): NodeValue {
  if (isNumber(value) && format === "epoch-seconds") return value;
  try {
    const text = formatTimestamp(parseTimestamp(`${value}`), format);
    return format === "epoch-seconds" ? Number(text) : text;
  } catch {
    // Validation is what reports a value that is no time.
    return value;
  }
}

/** A blob in a model should be base64, but examples often have the text itself. */
export const isBase64 = (text: string): boolean => text.length % 4 === 0 && BASE64.test(text);

function simpleValue(value: NodeValue, shape: DataShape, context: Context): NodeValue {
  switch (shape.type) {
    case "timestamp":
      return wireTimestamp(value, timestampFormatOf(shape, context));
    case "blob":
      return typeof value === "string" && !isBase64(value) ? encodeBase64(encodeUtf8(value)) : value;
    case "bigInteger":
    case "bigDecimal":
      return context.settings.useStringsForArbitraryPrecision ? `${value}` : numberIn(value);
    default:
      return value;
  }
}

/** A model may give a big number as a string. */
export function numberIn<Value extends NodeValue | undefined>(value: Value): Value | NodeValue {
  const isNumeral = typeof value === "string" && /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i.test(value);
  return isNumeral ? parseJson(value, "") : value;
}

function objectValue(value: NodeObject, shape: DataShape, context: Context): NodeValue {
  const { alloy } = context.protocol;
  const entries: [string, NodeValue][] = [];
  for (const [key, item] of Object.entries(value)) {
    const member = shape.type === "map" ? elementOf(shape) : shape.members.get(key);
    const converted = member ? memberValue(item, member, context) : item;
    const name = member && shape.type !== "map" ? jsonNameOf(member, context) : key;
    const isRest = alloy && member && hasTrait(member, "alloy#jsonUnknown");
    const field = alloy && !isRest ? textOf(shape, "alloy#discriminated") : undefined;
    if (alloy && hasTrait(shape, "alloy#untagged")) return converted;
    if (field !== undefined) entries.push([field, name]);
    if ((isRest || field !== undefined) && isObject(converted)) entries.push(...Object.entries(converted));
    else if (!isUnset(item, member, shape, context)) entries.push([name, converted]);
  }
  return Object.fromEntries(entries);
}

/** Whether a member's value may be null in JSON. */
export function takesNull(member: MemberShape, container: DataShape, context: Context): boolean {
  if (container.type === "map" && member.name === "key") return false;
  if (context.exact && hasTrait(container, "sparse")) return true;
  const holders = context.protocol.alloy ? [member, targetOf(context, member)] : [];
  return holders.some((holder) => hasTrait(holder, "alloy#nullable"));
}

function isUnset(item: NodeValue, member: MemberShape | undefined, shape: DataShape, context: Context): boolean {
  return context.exact && item === null && shape.type === "structure" && !(member && takesNull(member, shape, context));
}

export function memberValue(value: NodeValue, member: MemberShape, context: Context): NodeValue {
  return wireValue(value, seenFrom(member, targetOf(context, member)), context);
}

/** A value of a model, such as an example, as it is in a JSON body. The reference only renames its members. */
export function wireValue(value: NodeValue, shape: DataShape, context: Context): NodeValue {
  if (value === null || shape.type === "document") return value;
  if (isObject(value)) return objectValue(value, shape, context);
  if (!Array.isArray(value)) return context.exact ? simpleValue(value, shape, context) : value;
  return shape.type === "list" ? value.map((item) => memberValue(item, elementOf(shape), context)) : value;
}
