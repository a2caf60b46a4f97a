import { isIdentifier, nameOf, type OperationShape, type ServiceShape, type Shape, UNIT } from "@swage/shapes";
import { childrenOf, operationsOf } from "../model";
import { type CheckContext, forEachClash, membersOf, traitOf } from "./context";

const REST_PROTOCOLS = ["aws.protocols#restJson1", "aws.protocols#restXml", "alloy#simpleRestJson"];

/** Checks that the shapes of a service have names of their own, and that its protocol can carry its operations. */
export function checkService(service: ServiceShape, context: CheckContext): void {
  const { report } = context;
  const closure = closureOf(service, context);
  for (const [id, name] of service.rename) {
    if (!isIdentifier(name))
      report.error(service.location, `${id} is renamed to ${JSON.stringify(name)}, which is not a valid name`);
    else if (context.shapes.has(id) && !closure.has(id))
      report.warning(service.location, `${id} is renamed, but is not in ${service.id}`);
  }
  const nameIn = ({ id }: Shape): string => service.rename.get(id) ?? nameOf(id);
  // Only operations and errors go by their names on the wire.
  const onWire = (shape: Shape): boolean => shape.type === "operation" || traitOf(shape, "error") !== undefined;
  const named = [...closure.values()].filter(
    (shape) => shape.id !== UNIT && (onWire(shape) || shape.type === "structure" || shape.type === "union"),
  );
  forEachClash(
    named,
    (shape) => nameIn(shape).toLowerCase(),
    (shape, earlier) => {
      const severity = onWire(shape) && onWire(earlier) ? "error" : "warning";
      report.add(
        severity,
        shape.location,
        `${shape.id} and ${earlier.id} have the same name in ${service.id}: rename one`,
      );
    },
  );
  const protocol = REST_PROTOCOLS.find((protocol) => service.traits.has(protocol));
  if (protocol)
    for (const operation of operationsOf(context, service)) checkRestOperation(operation, protocol, context);
}

/** These are warnings, since the service's other operations can still be called. */
function checkRestOperation(operation: OperationShape, protocol: string, { shapes, report }: CheckContext): void {
  if (!traitOf(operation, "http"))
    report.warning(operation.location, `${operation.id} has no @http, which ${protocol} needs`);
  for (const member of [operation.input, operation.output].flatMap((id) => membersOf(shapes.get(id)))) {
    if (traitOf(shapes.get(member.target), "streaming") && !traitOf(member, "httpPayload")) {
      report.warning(member.location, `the stream ${member.id} has no @httpPayload, which ${protocol} needs`);
    }
  }
}

/** The service and every shape that it leads to. */
function closureOf(service: ServiceShape, context: CheckContext): Map<string, Shape> {
  const closure = new Map<string, Shape>([[service.id, service]]);
  for (const shape of closure.values()) {
    for (const id of neighboursOf(shape)) {
      const neighbour = context.shapes.get(id);
      if (neighbour) closure.set(id, neighbour);
    }
  }
  return closure;
}

function neighboursOf(shape: Shape): string[] {
  switch (shape.type) {
    case "service":
      return [...shape.operations, ...shape.resources, ...shape.errors];
    case "resource":
      return [...childrenOf(shape), ...shape.identifiers.values(), ...shape.properties.values()];
    case "operation":
      return [shape.input, shape.output, ...shape.errors];
    default:
      return membersOf(shape).map(({ target }) => target);
  }
}
