import {
  type DataShape,
  definitionOf,
  type MemberShape,
  type Model,
  type OperationShape,
  operationsOf,
  type ServiceShape,
  type Shape,
  UNIT,
} from "@swage/model";
import { byId } from "./traits";

/** The part of a model that a service reaches. */
export interface Scope {
  readonly service: ServiceShape;
  /** In order, each with the service's errors after its own. */
  readonly operations: readonly OperationShape[];
  /** In order, by id. */
  readonly shapes: ReadonlyMap<string, DataShape>;
}

function neighboursOf(shape: Shape): readonly string[] {
  switch (shape.type) {
    case "service":
      return [...shape.errors, ...shape.resources];
    case "resource":
      return [...shape.identifiers.values(), ...shape.properties.values(), ...shape.resources];
    case "operation":
      return [shape.input, shape.output, ...shape.errors];
    default:
      return [...shape.members.values()].map(({ target }) => target);
  }
}

export function scopeOf(model: Model, service: ServiceShape): Scope {
  const operations = operationsOf(model, service)
    .map((operation) => ({ ...operation, errors: [...new Set([...operation.errors, ...service.errors])] }))
    .sort(byId);
  const reached = new Set([service, ...operations, definitionOf(model, UNIT) as Shape]);
  for (const shape of reached) for (const id of neighboursOf(shape)) reached.add(definitionOf(model, id) as Shape);
  const data = [...reached].filter((shape) => "members" in shape).sort(byId);
  return { service, operations, shapes: new Map(data.map((shape) => [shape.id, shape])) };
}

export const shapeIn = ({ shapes }: Scope, id: string): DataShape => shapes.get(id) as DataShape;
export const targetOf = (scope: Scope, member: MemberShape): DataShape => shapeIn(scope, member.target);
