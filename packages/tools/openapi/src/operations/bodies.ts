import { decodeBase64, decodeUtf8 } from "@swage/codec";
import { type DataShape, fieldOf, type MemberShape, type NodeObject, type NodeValue, UNIT } from "@swage/model";
import type { Context } from "../context";
import { descriptionOf } from "../docs";
import { defined } from "../json";
import { capitalize } from "../names";
import { isRequired } from "../schemas/aggregates";
import { objectWith, oneOfTexts, orNull } from "../schemas/compose";
import { lengthOf } from "../schemas/constraints";
import { boundSchema, referTo, shapeSchema } from "../schemas/schema";
import { isBase64, memberValue, takesNull, wireValue } from "../schemas/values";
import { shapeIn, targetOf } from "../scope";
import { hasTrait, isEventStream, seenFrom, textOf, traitOf } from "../traits";
import { contentBody, structureBody } from "./body-names";
import { errorsBehind } from "./error-unions";
import { examplesOf, memberExamplesOf } from "./examples";
import { type Message, subjectOf } from "./messages";

export const BYTES = "application/octet-stream";

export interface Body {
  readonly mediaType: string;
  readonly schema: NodeObject;
  readonly examples: NodeObject;
  readonly required: boolean;
}

/** Undefined for a payload that is JSON. */
function rawTypeOf(target: DataShape, { protocol }: Context): string | undefined {
  if (isEventStream(target)) return "application/vnd.amazon.eventstream";
  const named = textOf(target, "mediaType");
  if (named !== undefined || (protocol.alloy && !hasTrait(target, "streaming"))) return named;
  if (target.type === "blob") return BYTES;
  return target.type === "string" || target.type === "enum" ? "text/plain" : undefined;
}

function bytesSchema(member: MemberShape, target: DataShape, context: Context): NodeObject {
  if (isEventStream(target)) {
    context.report.warn(
      "EventStream",
      member,
      "OpenAPI cannot describe the events of a stream, so it is given as bytes",
    );
  }
  const seen = seenFrom(member, target);
  return defined({
    type: "string",
    format: "binary",
    ...lengthOf(seen, "blob"),
    description: descriptionOf(seen, context),
  });
}

/** An example can show bytes only where they are text. */
function bytesExample(value: NodeValue): string | undefined {
  if (typeof value !== "string") return undefined;
  try {
    return isBase64(value) ? decodeUtf8(decodeBase64(value)) : value;
  } catch {
    return undefined;
  }
}

/** A restJson1 client sends `{}` for a structure that it leaves out, whatever that structure requires. */
function jsonPayload(schema: NodeObject, member: MemberShape, { role, shape }: Message, context: Context): NodeObject {
  if (takesNull(member, shape, context)) return orNull(schema, context);
  const mayBeLeftOut = context.exact && !context.protocol.alloy && role === "input" && !hasTrait(member, "required");
  const { type, members } = targetOf(context, member);
  const refusesEmpty = type === "structure" && [...members.values()].some((each) => isRequired(each, context));
  return mayBeLeftOut && refusesEmpty ? { oneOf: [schema, { type: "object", maxProperties: 0 }] } : schema;
}

function payloadBody(member: MemberShape, message: Message, context: Context): Body {
  const { exact, settings } = context;
  const target = targetOf(context, member);
  const rawType = rawTypeOf(target, context);
  const isBytes = exact && rawType !== undefined && (target.type === "blob" || target.type === "union");
  const plain = isBytes ? bytesSchema(member, target, context) : boundSchema(member, context);
  const schema = rawType === undefined ? jsonPayload(plain, member, message, context) : plain;
  const name = `${subjectOf(message, context)}${capitalize(message.role)}Payload`;
  const isNamedHere = settings.bodyNames === "content" && !("$ref" in schema);
  // The reference does not rename the members of what a map payload holds.
  const toJson = (value: NodeValue): NodeValue =>
    !exact && target.type === "map" ? value : memberValue(value, member, context);
  return {
    mediaType: rawType ?? settings.jsonContentType,
    schema: isNamedHere ? contentBody(message, name, schema, context) : schema,
    examples: memberExamplesOf(member, message, context, isBytes ? bytesExample : toJson),
    required: isRequired(member, context),
  };
}

function documentSchema(message: Message, body: DataShape, context: Context): NodeObject {
  const { names, settings, protocol } = context;
  const united = protocol.rpc ? undefined : errorsBehind(body)?.map((id) => referTo(shapeIn(context, id), context));
  if (settings.bodyNames === "structure") return united ? { oneOf: united } : structureBody(message, body, context);
  const subject = subjectOf(message, context);
  const suffix = { input: "Request", output: "Response", error: protocol.rpc ? "Error" : "Response" }[message.role];
  const name = `${protocol.rpc ? subject : names.tidy(subject)}${suffix}Content`;
  return contentBody(message, name, united ? { oneOf: united } : shapeSchema(body, context), context);
}

function documentBody(message: Message, context: Context): Body {
  const { exact, protocol, settings } = context;
  const { shape, role } = message;
  const members = message.bound("body");
  const body = { ...shape, members: new Map(members.map((member) => [member.name, member])) };
  const schema = documentSchema(message, body, context);
  const type = exact && protocol.rpc && role === "error" ? shape.id : undefined;
  // The reference leaves the headers of an error in the example of its body.
  const keepsAll = role === "error" && (!exact || errorsBehind(shape));
  const pick = (values: NodeObject): NodeValue => {
    const kept = Object.entries(values).filter(([name]) => keepsAll || body.members.has(name));
    return { ...(type && { __type: type }), ...(wireValue(Object.fromEntries(kept), shape, context) as NodeObject) };
  };
  return {
    mediaType: settings.jsonContentType,
    schema: type ? { allOf: [schema, objectWith("__type", oneOfTexts(type))] } : schema,
    examples: protocol.rpc && !exact ? {} : examplesOf(message, context, pick),
    required: members.some((member) => isRequired(member, context)) && (exact || !protocol.rpc),
  };
}

/** Whether a message with no member in its body may still have `{}` there. */
function mayBeEmptyObject({ role, shape, operation }: Message, { protocol, exact }: Context): boolean {
  if (shape.id === UNIT) return false;
  if (protocol.rpc || !exact) return protocol.rpc !== undefined;
  const method = fieldOf(traitOf(operation, "http"), "method");
  return role !== "input" || (shape.members.size === 0 && ["POST", "PUT", "PATCH"].includes(`${method}`));
}

/** Undefined for a message with no body. */
export function bodyOf(message: Message, context: Context): Body | undefined {
  const [payload] = message.bound("httpPayload");
  if (payload) return payloadBody(payload, message, context);
  const hasBody = message.bound("body").length > 0 || mayBeEmptyObject(message, context);
  return hasBody ? documentBody(message, context) : undefined;
}
