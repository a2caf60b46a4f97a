import { planCache, SerdeError } from "@swage/codec";
import { type AggregateSchema, elementOf, type Member, type Schema, type SimpleSchema } from "@swage/schema";
import { listField, mapField, singleField } from "./fields";
import { formOf, isRepeated, isStandardMessage, isWrapped, type Scalar } from "./layout/forms";
import { problemOf } from "./layout/problems";
import { embedded, wrapper } from "./message";
import { unionMessage } from "./oneof";
import type { Field, Message, Planner, Type } from "./plan";
import { structureMessage } from "./structure";
import { documentMessage } from "./types/document";
import { enumType } from "./types/enums";
import { scalarType } from "./types/scalars";
import { standardMessage } from "./types/standard";

function checked<S extends Schema>(schema: S): S {
  const problem = problemOf(schema);
  if (problem) throw new SerdeError(problem);
  return schema;
}

/** A sparse collection is sent like a dense one, as long as it holds no null. */
function withoutNulls(type: Type): Type {
  return {
    ...type,
    write(out, value, depth) {
      if (value === null) throw new SerdeError("protobuf cannot carry a null in a list or map");
      type.write(out, value, depth);
    },
  };
}

/** Plans any member as a whole message: its own, or else a wrapper. */
export function messagePlanner(settings: Omit<Planner, "type" | "field">): (member: Member) => Message {
  const aggregates = planCache((schema: AggregateSchema) =>
    (schema.kind === "union" ? unionMessage : structureMessage)(checked(schema), planner),
  );

  function ownMessage(member: Member): Message | undefined {
    const form = formOf(member);
    if (form === "structure" || form === "union") return aggregates(member.target as AggregateSchema);
    if (form === "Value") return documentMessage(planner);
    return isStandardMessage(form) ? standardMessage(form, planner) : undefined;
  }

  function bareType(member: Member): Type {
    const message = ownMessage(member);
    if (message) return embedded(message);
    const form = formOf(member);
    const target = member.target as SimpleSchema;
    return form === "enum" ? enumType(checked(target)) : scalarType(form as Scalar, target.kind, planner);
  }

  function bareField(member: Member, number: number): Field {
    const { target } = member;
    if (target.kind !== "list" && target.kind !== "map") return singleField(number, bareType(member));
    const element = elementOf(checked(target));
    const plain = planner.type(element);
    const type = target.traits.sparse && element.target.kind !== "document" ? withoutNulls(plain) : plain;
    if (target.kind === "list") return listField(number, type, planner.limits);
    return mapField(number, type, planner.limits, target);
  }

  const wrapped = (member: Member): Message => wrapper(bareField(member, 1));
  const planner: Planner = {
    ...settings,
    type: (member) => (isWrapped(member) || isRepeated(member) ? embedded(wrapped(member)) : bareType(member)),
    field: (member, number) =>
      isWrapped(member) ? singleField(number, planner.type(member)) : bareField(member, number),
  };
  return (member) => (isWrapped(member) ? undefined : ownMessage(member)) ?? wrapped(member);
}
