import {
  type DataShape,
  definitionOf,
  fieldOf,
  nameOf,
  operationsOf,
  type RuleContext,
  type ServiceShape,
  UNIT,
} from "@swage/model";

const GRPC_ERROR = "alloy.proto#grpcError";

export function checkGrpcService(service: ServiceShape, { model, error }: RuleContext): void {
  const operations = operationsOf(model, service);
  if (operations.length === 0) error(service, "A gRPC service needs an operation", { id: "NoOperationSpecified" });
  for (const operation of operations) {
    const lacks = (side: string): string =>
      `${nameOf(operation.id)} needs an ${side} of its own, as ${nameOf(service.id)} has @grpc. It may be empty: ${side} := {}`;
    if (operation.input === UNIT) error(operation, lacks("input"), { id: "NoInputShapeSpecified" });
    if (operation.output === UNIT) error(operation, lacks("output"), { id: "NoOutputShapeSpecified" });
  }
}

/** The code is a number or a name, which no one shape can describe. */
export function checkGrpcError(shape: DataShape, { model, error, warning }: RuleContext): void {
  const code = fieldOf(shape.traits.get(GRPC_ERROR)?.value, "code");
  if (code === undefined) return;
  const names = [...(definitionOf(model, "alloy.proto#GrpcStatusCode") as DataShape).members.keys()];
  const number = typeof code === "string" ? (names.includes(code) ? names.indexOf(code) : undefined) : code;
  const place = { trait: GRPC_ERROR, path: ["code"] };
  if (typeof number !== "number" || (number | 0) !== number) {
    const message = `The code of @grpcError must be an integer or one of ${names.join(", ")}`;
    error(shape, message, { ...place, id: "TraitValue" });
  } else if (number < 0 || number >= names.length) {
    const message = `gRPC's own codes are 0 to ${names.length - 1}, and many clients read any other as UNKNOWN`;
    warning(shape, message, { ...place, id: "GrpcErrorNonStandard" });
  } else if (number === 0) {
    warning(shape, "OK means success, so this error is sent as UNKNOWN", { ...place, id: "GrpcErrorIsOk" });
  }
}
