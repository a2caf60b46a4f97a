import { eventStreams } from "@swage/client";
import {
  type Model,
  type NodeObject,
  type OperationShape,
  operationsOf,
  type ServiceShape,
  servicesOf,
} from "@swage/model";
import {
  type AggregateSchema,
  isEventStream,
  membersOf,
  nameOf,
  type OperationSchema,
  type ServiceSchema,
  type ServiceTraits,
} from "@swage/schema";
import { extensionsOfOperation, extensionsOfService } from "./aws-extensions";
import { amendedTraits } from "./aws-traits";
import { authOf, PROTOCOLS, withApiKeys } from "./behaviours";
import { schemaOf } from "./shapes";
import { operationTraits, serviceTraits } from "./traits";

const structureOf = (model: Model, id: string): AggregateSchema => schemaOf(model, id) as AggregateSchema;

/** The service with this id or name, or the model's only one. */
export function findService(model: Model, id?: string): ServiceShape {
  const services = servicesOf(model);
  const matches = services.filter((service) => id === undefined || service.id === id || nameOf(service) === id);
  if (matches.length === 1) return matches[0];
  if (services.length === 0) throw new TypeError("The model has no service");
  const choices = services
    .map((service) => service.id)
    .sort()
    .join(", ");
  const problem = matches.length === 0 ? `has no service ${id}` : "has several services";
  throw new TypeError(`The model ${problem}. Name one of ${choices}`);
}

export function lowerOperation(model: Model, shape: OperationShape, service: ServiceTraits): OperationSchema {
  const input = structureOf(model, shape.input);
  const output = structureOf(model, shape.output);
  const errors = shape.errors.map((id) => structureOf(model, id));
  const streams = [...membersOf(input), ...membersOf(output)].some((member) => isEventStream(member.target));
  const bare: OperationSchema = {
    kind: "operation",
    id: shape.id,
    traits: amendedTraits(service, nameOf(shape), operationTraits(shape.traits)),
    input,
    output,
    errors,
    extensions: [],
  };
  return { ...bare, extensions: [...(streams ? [eventStreams] : []), ...extensionsOfOperation(service, bare)] };
}

function versionsIn(protocolTrait: NodeObject | undefined): Pick<ServiceTraits, "httpVersions"> {
  const listed = Object.entries(protocolTrait ?? {}).filter(([key]) => key === "http" || key === "eventStreamHttp");
  return listed.length > 0 ? { httpVersions: Object.fromEntries(listed) } : {};
}

/** A service with all that comes with it: protocol, auth schemes, endpoint rules and customisations. */
export function lowerService(model: Model, shape: ServiceShape): ServiceSchema {
  const traitValue = (id: string | undefined): NodeObject | undefined =>
    shape.traits.get(id ?? "")?.value as NodeObject | undefined;
  const [protocol, ...others] = PROTOCOLS.filter(({ id }) => shape.traits.has(id));
  const auth = authOf(model, shape);
  const sdkId = traitValue("aws.api#service")?.sdkId as string | undefined;
  const traits: ServiceTraits = {
    ...(sdkId !== undefined && { sdkId }),
    ...versionsIn(traitValue(protocol?.id)),
    ...(others.length > 0 && { otherProtocols: others.map(({ id }) => id) }),
    ...(traitValue("aws.protocols#restXml")?.noErrorWrapping === true && { noErrorWrapping: true }),
    // The ids are needed only to name a scheme that Swage lacks.
    ...(auth.ids.length > auth.schemes.length && { auth: auth.ids }),
    ...serviceTraits(shape.traits),
  };
  const operations = operationsOf(model, shape)
    .map(
      (operation) =>
        [shape.rename.get(operation.id) ?? nameOf(operation), lowerOperation(model, operation, traits)] as const,
    )
    .sort(([a], [b]) => (a < b ? -1 : 1));
  return {
    kind: "service",
    id: shape.id,
    version: shape.version ?? "",
    traits,
    operations: Object.fromEntries(operations),
    errors: shape.errors.map((id) => structureOf(model, id)),
    protocol,
    auth: withApiKeys(traits, auth.schemes),
    extensions: extensionsOfService(
      shape.id,
      traits,
      operations.map(([, operation]) => operation),
    ),
  };
}
