import { enumNumbersOf, formOf, isWrapped, messageOfCall, placesOf } from "@swage/codec-protobuf";
import { schemaOf } from "@swage/lowering";
import { type DataShape, findHolder, type Model } from "@swage/model";
import { elementOf, type Member, memberOf, membersOf, nameOf, type Schema, type SimpleSchema } from "@swage/schema";
import { graphOf } from "@swage/selector";
import { protoRootsOf } from "@swage/validation";
import type { DiffContext, DiffRule } from "../rule";

const RENUMBERED = "ChangedProtoIndex";
const RETYPED = "ChangedProtoWireType";

interface Field {
  readonly name: string;
  readonly number: number;
  readonly type: string;
}

/** Words that differ whenever the bytes would. A message's own fields are compared where it is defined. */
function typeOf(member: Member): string {
  const form = formOf(member);
  const target = member.target as SimpleSchema;
  let type: string = form;
  if (form === "list" || form === "map") type = `${form} of ${typeOf(elementOf(target))}`;
  else if (form === "structure" || form === "union") type = "message";
  else if (form === "enum" && enumNumbersOf(target).every((number, at) => number === target.values?.[at]))
    type = "int32";
  return isWrapped(member) ? `wrapped ${type}` : type;
}

/** By the id of each field's member, which for an inlined variant is in its union. */
function fieldsOf(message: Schema): Map<string, Field> {
  return new Map(
    placesOf(message).flatMap(({ member: own, isOneof, fields }) =>
      fields.map(({ member, number }): [string, Field] => [
        `${(isOneof ? own.target : message).id}$${member.name}`,
        { name: member.name, number, type: typeOf(member) },
      ]),
    ),
  );
}

function compareMessages(before: Schema, after: Schema, { model, error, warning }: DiffContext): void {
  const [oldFields, newFields] = [fieldsOf(before), fieldsOf(after)];
  const gone = new Map([...oldFields].flatMap(([id, field]) => (newFields.has(id) ? [] : [[field.number, field]])));
  for (const [id, { name, number, type }] of newFields) {
    const [member, old, previous] = [findHolder(model, id), oldFields.get(id), gone.get(number)];
    if (old && old.number !== number) {
      const remedy = `To keep it, give every member of ${nameOf(after)} its old number with @protoIndex`;
      error(member, `The protobuf field ${name} changed its number from ${old.number} to ${number}. ${remedy}`, {
        id: RENUMBERED,
      });
    }
    if (old && old.type !== type) {
      error(member, `The protobuf field ${name} changed from ${old.type} to ${type}`, { id: RETYPED });
    } else if (!old && previous) {
      const message = `The protobuf field ${number} was ${previous.name} (${previous.type}), and is now ${name} (${type})`;
      if (previous.type === type) warning(member, message, { id: "ReusedProtoIndex" });
      else error(member, message, { id: RETYPED });
    }
  }
  for (const member of membersOf(after)) {
    const old = memberOf(before, member.name);
    if (!old || old.target.traits.protoInlinedOneOf === member.target.traits.protoInlinedOneOf) continue;
    const change = old.target.traits.protoInlinedOneOf ? "is no longer" : "has become";
    error(findHolder(model, `${after.id}$${member.name}`), `${member.name} ${change} an inlined oneof`, {
      id: RETYPED,
    });
  }
  if ((messageOfCall(before) === before) !== (messageOfCall(after) === after)) {
    const message =
      "An event stream is sent as other protobuf messages when it has members beside it than when it is alone";
    error(findHolder(model, after.id), message, { id: RETYPED });
  }
}

function compareEnums(before: SimpleSchema, after: SimpleSchema, { model, error }: DiffContext): void {
  const oldNumbers = new Map(enumNumbersOf(before).map((number, at) => [before.values?.[at], number]));
  const shape = model.shapes.get(after.id) as DataShape;
  const members = [...shape.members.values()];
  for (const [at, number] of enumNumbersOf(after).entries()) {
    const value = after.values?.[at];
    const old = oldNumbers.get(value) ?? number;
    if (old === number) continue;
    const message = `The value ${JSON.stringify(value)} changed its number in protobuf from ${old} to ${number}`;
    error(members[at] ?? shape, `${message}. To keep it, add new values at the end, or use @protoIndex`, {
      id: RENUMBERED,
    });
  }
}

/** Whether any member sends the shape as an enum's number. A member's format overrides its target's. */
function isOrdinal(model: Model, schema: Schema): schema is SimpleSchema {
  if (schema.kind !== "enum" && schema.kind !== "intEnum") return false;
  const graph = graphOf(model);
  return graph.edgesTo(model.shapes.get(schema.id) as DataShape, ["target"]).some(({ from }) => {
    const [id, name] = from.id.split("$");
    const container = schemaOf(model, id);
    return !(container.kind === "map" && name === "key") && formOf(memberOf(container, name) as Member) === "enum";
  });
}

function reachedIn(model: Model): Set<string> {
  const shapes = [...graphOf(model).closure(protoRootsOf(model))];
  return new Set(shapes.flatMap((shape) => ("members" in shape && model.shapes.has(shape.id) ? shape.id : [])));
}

/** Changes that make old and new peers read each other's protobuf wrongly, in what `@grpc` or `@protoEnabled` reaches. */
export const changedProtobuf: DiffRule = {
  id: RENUMBERED,
  check(context) {
    const { oldModel, model } = context;
    const old = reachedIn(oldModel);
    for (const id of reachedIn(model)) {
      if (!old.has(id)) continue;
      const [before, after] = [schemaOf(oldModel, id), schemaOf(model, id)];
      if (before.kind !== after.kind || before.traits.protoInlinedOneOf || after.traits.protoInlinedOneOf) continue;
      if (after.kind === "structure" || after.kind === "union") compareMessages(before, after, context);
      else if (isOrdinal(oldModel, before) && isOrdinal(model, after)) compareEnums(before, after, context);
    }
  },
};
