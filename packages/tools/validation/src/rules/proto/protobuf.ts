import { type DataShape, definitionOf, type Model, type Rule, type RuleContext, type Shape } from "@swage/model";
import { graphOf } from "@swage/selector";
import { MIXIN } from "@swage/shapes";
import { GRPC, INDEX, INLINED, type ProtoContext } from "./context";
import { checkGrpcError, checkGrpcService } from "./grpc";
import { checkEnumIndexes, checkMessageIndexes } from "./indexes";
import { checkInlinedUnion, checkWrapping } from "./wrapping";

/** The shapes that ask for protobuf. */
export function protoRootsOf({ shapes }: Model): Shape[] {
  return [...shapes.values()].filter(
    ({ traits }) => (traits.has(GRPC) || traits.has("alloy.proto#protoEnabled")) && !traits.has(MIXIN),
  );
}

function checkData(shape: DataShape, context: ProtoContext): void {
  const { type, traits, members } = shape;
  const isReached = context.reaches(shape);
  if (type === "structure") checkGrpcError(shape, context);
  else if (isReached && (type === "union" || type === "list" || type === "map")) checkWrapping(shape, context);
  // An inlined union's indexes are checked with those of its structure.
  if (traits.has(INLINED)) checkInlinedUnion(shape, context);
  else if (isReached || [...members.values()].some((member) => member.traits.has(INDEX))) {
    if (type === "structure" || type === "union") checkMessageIndexes(shape, context);
    else if (type === "enum" || type === "intEnum") checkEnumIndexes(shape, context);
  }
}

/** alloy's rules, under alloy's event ids, for what `rootsOf` reaches. */
export function protobufRule(rootsOf: (model: Model) => readonly Shape[]): Rule {
  const check = (base: RuleContext): void => {
    const { model } = base;
    const reached = graphOf(model).closure(rootsOf(model));
    const context: ProtoContext = {
      ...base,
      reaches: (shape) => reached.has(shape),
      targetOf: ({ target }) => definitionOf(model, target) as DataShape,
      misuse: (shape, id, message) => base.report(reached.has(shape) ? "ERROR" : "WARNING", shape, message, { id }),
    };
    for (const shape of model.shapes.values()) {
      if (shape.traits.has(MIXIN)) continue;
      if ("members" in shape) checkData(shape, context);
      else if (shape.type === "service" && shape.traits.has(GRPC)) checkGrpcService(shape, context);
    }
  };
  return { id: "Protobuf", check };
}

export const protobuf: Rule = /* @__PURE__ */ protobufRule(protoRootsOf);
