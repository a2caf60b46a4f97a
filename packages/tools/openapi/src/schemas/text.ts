import { encodeBase64, encodeUtf8 } from "@swage/codec";
import { type DataShape, isObject, type MemberShape, type NodeObject, type NodeValue } from "@swage/model";
import type { Context } from "../context";
import { defined } from "../json";
import { targetOf } from "../scope";
import { elementOf, hasTrait, seenFrom, textOf, withTraits } from "../traits";
import { boundSchema } from "./schema";
import { base64 } from "./simple";
import { memberValue } from "./values";

/** Where a value is text, and not JSON. */
export type Place = "path" | "query" | "header";

function isBase64Text(target: DataShape, place: Place): boolean {
  return place === "header" && (target.type === "string" || target.type === "enum") && hasTrait(target, "mediaType");
}

/** A timestamp member with the format that it has in this place. */
function placed(member: MemberShape, place: Place, context: Context): MemberShape {
  const target = targetOf(context, member);
  if (target.type !== "timestamp") return member;
  const named = textOf(seenFrom(member, target), "timestampFormat");
  return withTraits(member, { timestampFormat: named ?? (place === "header" ? "http-date" : "date-time") });
}

/** The reference overlooks the format of a target, except in a path. */
function referenceTimestamp(member: MemberShape, place: Place, context: Context): NodeObject {
  const schema = boundSchema(member, context);
  const holder = place === "path" ? seenFrom(member, targetOf(context, member)) : member;
  if (hasTrait(holder, "timestampFormat")) return schema;
  return defined({ ...schema, type: "string", format: place === "header" ? undefined : "date-time" });
}

/** The schema of a label, a query parameter or a header. */
export function textSchema(member: MemberShape, place: Place, context: Context): NodeObject {
  const target = targetOf(context, member);
  if (target.type === "timestamp" && !context.exact) return referenceTimestamp(member, place, context);
  const schema = boundSchema(placed(member, place, context), context);
  if (target.type === "list") return { ...schema, items: textSchema(elementOf(target), place, context) };
  if (!isBase64Text(target, place)) return schema;
  // The constraints are those of the text before it is encoded.
  if (context.exact) return defined({ ...base64(context), contentMediaType: schema.contentMediaType });
  return defined({ ...schema, $ref: undefined, type: "string", format: "byte" });
}

/** An example of a label, a query parameter or a header. */
export function textValue(value: NodeValue, member: MemberShape, place: Place, context: Context): NodeValue {
  if (!context.exact) return value;
  const target = targetOf(context, member);
  if (Array.isArray(value) && target.type === "list") {
    return value.filter((item) => item !== null).map((item) => textValue(item, elementOf(target), place, context));
  }
  if (isObject(value)) return value;
  if (typeof value === "string" && isBase64Text(target, place)) return encodeBase64(encodeUtf8(value));
  return memberValue(value, placed(member, place, context), context);
}
