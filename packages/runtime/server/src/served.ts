import { planCache } from "@swage/codec";
import {
  type AggregateSchema,
  type MemberSchema,
  membersOf,
  type OperationSchema,
  type Schema,
  type ServiceSchema,
  type Traits,
} from "@swage/schema";

/**
 * Codecs treat a structure as a client does: they fill in a zero value for a required member, and leave out the default
 * of one that is `clientOptional`. With that trait on exactly the members that have no default, they do a server's work.
 */
function servedTraits({ clientOptional: _, ...traits }: Traits): Traits {
  return traits.default === undefined || traits.default === null ? { ...traits, clientOptional: true } : traits;
}

const servedAggregate = /* @__PURE__ */ planCache((schema: AggregateSchema): AggregateSchema => {
  const { input: _, ...traits } = schema.traits;
  const members = (): Record<string, MemberSchema> =>
    Object.fromEntries(
      membersOf(schema).map(({ name, target, traits }) => [
        name,
        { target: "members" in target ? servedAggregate(target) : target, traits: servedTraits(traits) },
      ]),
    );
  return { ...schema, traits, members };
});

function servedOperation(operation: OperationSchema): OperationSchema {
  const { input, output, errors } = operation;
  return {
    ...operation,
    input: servedAggregate(input),
    output: servedAggregate(output),
    errors: errors.map(servedAggregate),
  };
}

/** The service with the schemas that a server reads and writes by. */
export function servedService(service: ServiceSchema): ServiceSchema {
  const operations = Object.entries(service.operations).map(([name, operation]) => [name, servedOperation(operation)]);
  return { ...service, operations: Object.fromEntries(operations), errors: service.errors.map(servedAggregate) };
}

/** Every shape that a message of the service can hold. */
export function shapesOf({ operations, errors }: ServiceSchema): Set<Schema> {
  const messages = Object.values(operations).flatMap(({ input, output, errors }) => [input, output, ...errors]);
  const shapes = new Set<Schema>([...messages, ...errors]);
  for (const shape of shapes) for (const { target } of membersOf(shape)) shapes.add(target);
  return shapes;
}
