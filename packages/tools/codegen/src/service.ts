import { entryPointOf } from "@swage/lowering";
import { type Behaviour, isUnit, type OperationSchema, type Schema, type ServiceSchema } from "@swage/schema";
import type { Context } from "./context";
import { docsOf } from "./docs";
import { block, group, literal, PURE, property, quote, quoteJson, reference } from "./literals";
import { build } from "./schemas";

/** Large and only for machines. As JSON they load faster than as literals, and the compiler infers no type for them. */
const RULE_TRAITS = ["endpointRuleSet", "endpointBdd"];

/** An object literal of the fields that have something to say. */
function definition(fields: Record<string, string | undefined>): string {
  const stated = Object.entries(fields).flatMap(([name, code]) =>
    code === undefined || code === "[]" || code === "{}" ? [] : property(name, code),
  );
  return block("{", stated, "}");
}

function behaviourOf(behaviour: Behaviour<string>, { names }: Context): string {
  const name = names.imported(behaviour.name, "value", entryPointOf(behaviour));
  const { operation } = behaviour as { operation?: OperationSchema };
  return operation ? `${PURE} ${name}(${names.local(operation.id, "value")})` : name;
}

function behavioursOf(behaviours: readonly Behaviour<string>[], context: Context): string {
  const names = behaviours.map((behaviour) => behaviourOf(behaviour, context));
  return group("[", names);
}

function schemasOf(schemas: readonly Schema[], { names }: Context): string {
  const references = schemas.map(({ id }) => names.schema(id));
  return group("[", references);
}

export function declareOperation(operation: OperationSchema, context: Context): string {
  const { id, input, output } = operation;
  const { model, names } = context;
  const fields = definition({
    input: isUnit(input) ? undefined : names.schema(input.id),
    output: isUnit(output) ? undefined : names.schema(output.id),
    errors: schemasOf(operation.errors, context),
    extensions: behavioursOf(operation.extensions, context),
    traits: literal(operation.traits),
  });
  const schema = build("operation", [quote(id), fields], context);
  return `${docsOf(model.shapes.get(id))}export const ${names.local(id, "value")} = ${PURE} ${schema};`;
}

export function declareService(service: ServiceSchema, context: Context): string {
  const { model, names } = context;
  const parsed = (value: unknown): string => `${PURE} ${names.global("JSON", "value")}.parse(${quoteJson(value)})`;
  const traits = Object.entries(service.traits).map(([name, value]) =>
    property(name, RULE_TRAITS.includes(name) ? parsed(value) : literal(value)),
  );
  const fields = definition({
    version: quote(service.version),
    protocol: service.protocol && behaviourOf(service.protocol, context),
    auth: behavioursOf(service.auth, context),
    extensions: behavioursOf(service.extensions, context),
    errors: schemasOf(service.errors, context),
    traits: group("{", traits),
  });
  const operations = Object.entries(service.operations).map(([name, { id }]) =>
    reference(name, names.local(id, "value")),
  );
  const whole = build("withOperations", ["baseService", block("{", operations, "}")], context);
  return `/** The service without its operations. A client of it has \`send\`, and bundles only the operations that it sends. */
export const baseService = ${PURE} ${build("service", [quote(service.id), fields], context)};

${docsOf(model.shapes.get(service.id))}export const service = ${PURE} ${whole};`;
}
