import { asList, type DataShape, fieldOf, type MemberShape, type NodeObject, type NodeValue } from "@swage/model";
import type { Context } from "../context";
import { defined, unlessEmpty } from "../json";
import { hasTrait, textOf, traitOf } from "../traits";
import { timestampFormatOf } from "./values";

/** The alloy traits that mean one of JSON Schema's formats. */
const FORMATS = { "alloy#uuidFormat": "uuid", "alloy#dateFormat": "date", "alloy.common#emailFormat": "email" };
const SMALL: Partial<Record<DataShape["type"], NodeObject>> = {
  byte: { minimum: -128, maximum: 127 },
  short: { minimum: -32768, maximum: 32767 },
};

export const enumValueOf = (member: MemberShape): NodeValue => traitOf(member, "enumValue") ?? member.name;

function enumOf(shape: DataShape, { exact, protocol }: Context): NodeObject {
  const listed = asList(traitOf(shape, "enum")).map((entry) => fieldOf(entry, "value") ?? null);
  const isOpen = (exact || protocol.alloy) && hasTrait(shape, "alloy#openEnum");
  const values = unlessEmpty(shape.type === "string" ? listed : [...shape.members.values()].map(enumValueOf));
  return defined({ [isOpen ? "x-extensible-enum" : "enum"]: values });
}

export function base64({ modern, exact, settings }: Context): NodeObject {
  if (!modern) return { type: "string", format: settings.defaultBlobFormat ?? "byte" };
  return { type: "string", contentEncoding: settings.defaultBlobFormat ?? (exact ? "base64" : "byte") };
}

function stringOf(shape: DataShape, context: Context): NodeObject {
  const { exact, modern, protocol } = context;
  const format = exact || protocol.alloy ? Object.entries(FORMATS).find(([id]) => hasTrait(shape, id)) : undefined;
  const contentMediaType = exact && modern ? textOf(shape, "mediaType") : undefined;
  return defined({ type: "string", format: format?.[1], contentMediaType, ...enumOf(shape, context) });
}

function integerOf(shape: DataShape, context: Context): NodeObject {
  const { useIntegerType, disableIntegerFormat, disableIntEnums } = context.settings;
  const small = SMALL[shape.type];
  const hasFormat = useIntegerType && !disableIntegerFormat && !small;
  return defined({
    type: useIntegerType ? "integer" : "number",
    format: hasFormat ? (shape.type === "long" ? "int64" : "int32") : undefined,
    ...(context.exact && small),
    ...(!disableIntEnums && enumOf(shape, context)),
  });
}

export function timestampOf(format: string, { exact }: Context): NodeObject {
  if (format === "epoch-seconds") return { type: "number", format: "double" };
  return exact || format === "date-time" ? { type: "string", format } : { type: "string" };
}

/** The type and format of a shape that is no aggregate. */
export function simpleType(shape: DataShape, context: Context): NodeObject {
  const { exact, settings } = context;
  switch (shape.type) {
    case "string":
    case "enum":
      return stringOf(shape, context);
    case "blob":
      return base64(context);
    case "boolean":
      return { type: "boolean" };
    case "timestamp":
      return timestampOf(timestampFormatOf(shape, context), context);
    case "float":
    case "double":
      return { type: "number", format: shape.type };
    case "bigInteger":
      if (settings.useStringsForArbitraryPrecision) return { type: "string", format: "bigint" };
      return { type: exact && settings.useIntegerType ? "integer" : "number" };
    case "bigDecimal":
      return settings.useStringsForArbitraryPrecision ? { type: "string", format: "decimal" } : { type: "number" };
    case "document":
      return {};
    default:
      return integerOf(shape, context);
  }
}

/** The strings that stand for a float that JSON has no number for. A range leaves out NaN and what it bounds. */
export function nonNumericOf({ minimum, maximum }: NodeObject, { exact }: Context): string[] {
  if (!exact || (minimum ?? maximum) === undefined) return ["NaN", "Infinity", "-Infinity"];
  return maximum === undefined ? ["Infinity"] : minimum === undefined ? ["-Infinity"] : [];
}
