import type { DataShape, Holder, MemberShape, RuleContext } from "@swage/model";

export const GRPC = "alloy.proto#grpc";
export const INDEX = "alloy.proto#protoIndex";
export const INLINED = "alloy.proto#protoInlinedOneOf";
export const OPEN_ENUM = "alloy#openEnum";

export interface ProtoContext extends RuleContext {
  /** Whether the shape is to have a form in protobuf. */
  reaches(shape: Holder): boolean;
  targetOf(member: MemberShape): DataShape;
  /** Reports a misused trait: as an error where protobuf reaches the shape, and elsewhere as a warning. */
  misuse(shape: Holder, id: string, message: string): void;
}

export function indexOf(member: MemberShape): number | undefined {
  return member.traits.get(INDEX)?.value as number | undefined;
}
