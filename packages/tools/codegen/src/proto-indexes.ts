import { enumNumbersOf, placesOf } from "@swage/codec-protobuf";
import { schemaOf } from "@swage/lowering";
import type { MemberShape, Model, Shape } from "@swage/model";
import type { SimpleSchema } from "@swage/schema";

/** The number of each member in protobuf, by its id. */
function numbersIn(model: Model): Map<string, number> {
  const numbers = new Map<string, number>();
  for (const shape of model.shapes.values()) {
    if (shape.type !== "enum" && shape.type !== "structure" && shape.type !== "union") continue;
    const schema = schemaOf(model, shape.id);
    if (shape.type === "enum") {
      const values = enumNumbersOf(schema as SimpleSchema);
      for (const [index, { id }] of [...shape.members.values()].entries()) numbers.set(id, values[index]);
    } else if (!schema.traits.protoInlinedOneOf) {
      for (const { member: own, isOneof, fields } of placesOf(schema)) {
        for (const { member, number } of fields)
          numbers.set(`${(isOneof ? own.target : schema).id}$${member.name}`, number);
      }
    }
  }
  return numbers;
}

/** States every implicit `protoIndex` of a model that uses protobuf, so that leaving members out renumbers no others. */
export function withProtoIndexes(model: Model): Model {
  const shapes = [...model.shapes.values()];
  if (!shapes.some(({ traits }) => traits.has("alloy.proto#grpc") || traits.has("alloy.proto#protoEnabled")))
    return model;
  const numbers = numbersIn(model);
  const pinned = (member: MemberShape): MemberShape => {
    const value = numbers.get(member.id);
    if (value === undefined) return member;
    return {
      ...member,
      traits: new Map(member.traits).set("alloy.proto#protoIndex", { value, location: member.location }),
    };
  };
  const pinnedShape = (shape: Shape): Shape =>
    "members" in shape
      ? { ...shape, members: new Map([...shape.members].map(([name, member]) => [name, pinned(member)])) }
      : shape;
  return { ...model, shapes: new Map(shapes.map((shape) => [shape.id, pinnedShape(shape)])) };
}
