import { entryPointOf, plainTwinOf } from "@swage/lowering";
import {
  type Behaviour,
  isUnit,
  lowerFirst,
  nameOf,
  type OperationSchema,
  type Schema,
  type ServiceSchema,
} from "@swage/schema";
import type { Context } from "./context";
import { docsOf } from "./docs";
import { block, group, literal, PURE, property, quote, quoteJson, reference } from "./literals";
import { build } from "./schemas";
import { servedType } from "./served";
import { typeOf } from "./types";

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

/** Traits keep their literal types, which paginators and waiters read. As a constant, they need writing only once. */
const declareTraits = (name: string, code: string): string => `const ${name} = ${code} as const;`;

export function declareOperation(operation: OperationSchema, context: Context): string {
  const { id, input, output } = operation;
  const { model, names } = context;
  const name = names.local(id, "value");
  const traits = Object.keys(operation.traits).length > 0 ? `${name}$Traits` : undefined;
  const fields = definition({
    input: isUnit(input) ? undefined : names.schema(input.id),
    output: isUnit(output) ? undefined : names.schema(output.id),
    errors: schemasOf(operation.errors, context),
    extensions: behavioursOf(operation.extensions, context),
    traits,
  });
  const empty = `${names.global("Record", "type")}<never, never>`;
  const types = [
    typeOf(input, "input", context),
    isUnit(output) ? empty : typeOf(output, "output", context),
    traits ? `typeof ${traits}` : empty,
    servedType(operation) ?? [],
  ];
  const type = `${names.imported("OperationSchema", "type")}<${types.flat().join(", ")}>`;
  const schema = build("operation", [quote(id), fields], context);
  const before = traits ? `${declareTraits(traits, literal(operation.traits))}\n` : "";
  return `${before}${docsOf(model.shapes.get(id))}export const ${name}: ${type} = ${PURE} ${schema};`;
}

/** The operations by name, and by the name of their method. An editor finds a method's docs and place in the latter. */
function declareOperationTypes({ operations }: ServiceSchema, prefix: string, { model, names }: Context): string {
  const rows = Object.entries(operations).map(([name, { id }]) => ({
    name,
    method: lowerFirst(name),
    type: `typeof ${names.local(id, "value")}`,
    docs: docsOf(model.shapes.get(id)),
  }));
  const methods = new Map(rows.toReversed().map((row) => [row.method, row]));
  const byName = rows.map(({ name, type }) => `readonly ${name}: ${type}`);
  const byMethod = [...methods.values()]
    .reverse()
    .map(({ method, type, docs }) => `${docs}readonly ${method}: ${type}`);
  return `export type ${prefix}$Operations = ${block("{", byName, "}", ";")};

export interface ${prefix}$Methods ${block("{", byMethod, "}", ";")}`;
}

export function declareService(service: ServiceSchema, context: Context): string {
  const { model, names } = context;
  const twin = plainTwinOf(service);
  const parsed = (name: string, value: unknown): string =>
    `${PURE} ${names.global("JSON", "value")}.parse(${quoteJson(value)}) as ${names.imported("ServiceTraits", "type")}["${name}"] & {}`;
  const traits = Object.entries(service.traits).map(([name, value]) =>
    property(name, RULE_TRAITS.includes(name) ? parsed(name, value) : literal(value)),
  );
  const fields = definition({
    version: quote(service.version),
    protocol: twin
      ? names.imported(twin, "value", "swage/plain")
      : service.protocol && behaviourOf(service.protocol, context),
    auth: behavioursOf(service.auth, context),
    extensions: behavioursOf(service.extensions, context),
    errors: schemasOf(service.errors, context),
    traits: "service$Traits",
  });
  const operations = Object.entries(service.operations).map(([name, { id }]) =>
    reference(name, names.local(id, "value")),
  );
  const whole = build("withOperations", ["baseService", block("{", operations, "}")], context);
  const type = names.imported("ServiceSchema", "type");
  const prefix = nameOf(service);
  return `${declareOperationTypes(service, prefix, context)}

${declareTraits("service$Traits", group("{", traits))}

/** The service without its operations. A client of it has \`send\`, and bundles only the operations that it sends. */
export const baseService: ${type}<${names.global("Record", "type")}<never, never>, typeof service$Traits> = ${PURE} ${build("service", [quote(service.id), fields], context)};

${docsOf(model.shapes.get(service.id))}export const service: ${type}<${prefix}$Operations, typeof service$Traits, ${prefix}$Methods> = ${PURE} ${whole};`;
}
