import { type DataShape, type MemberShape, nameOf } from "@swage/model";
import { graphOf } from "@swage/selector";
import type { ProtoContext } from "./context";

const WRAPPED = "alloy.proto#protoWrapped";

/** A oneof, a list and a map can hold only single values, and a key only a scalar. */
export function checkWrapping(shape: DataShape, { targetOf, error }: ProtoContext): void {
  for (const member of shape.members.values()) {
    const { type, traits } = targetOf(member);
    const isWrapped = member.traits.has(WRAPPED) || traits.has(WRAPPED);
    if (shape.type === "map" && member.name === "key") {
      const message = "A map's key cannot have @protoWrapped, nor target a shape that has it";
      if (isWrapped) error(member, message, { id: "PROTO_INVALID_MAP_KEY" });
    } else if ((type === "list" || type === "map") && !isWrapped) {
      const id = shape.type === "union" ? "ProtoUnionShapeHasUnwrappedCollection" : "ProtoUnwrappedNestedCollection";
      const message = `Protobuf cannot put a ${type} in a ${shape.type}: add @protoWrapped to this member or to ${nameOf(member.target)}`;
      error(member, message, { id });
    }
  }
}

export function checkInlinedUnion(union: DataShape, { model, misuse }: ProtoContext): void {
  const graph = graphOf(model);
  const uses = graph
    .edgesTo(union, ["target"])
    .map(({ from }) => from as MemberShape)
    .filter((member) => !graph.containerOf(member)?.traits.has("smithy.api#mixin"));
  const rule = `${nameOf(union.id)} has @protoInlinedOneOf, so exactly one structure member must target it`;
  if (uses.length > 1) {
    misuse(union, "UsageCountExceeded", `${rule}. It is targeted by ${uses.map(({ id }) => id).join(", ")}`);
  } else if (!uses.some((member) => graph.containerOf(member)?.type === "structure")) {
    misuse(union, "UnusedUnion", `${rule}. None does`);
  }
}
