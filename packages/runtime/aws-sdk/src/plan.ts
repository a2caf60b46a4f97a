import type { $OperationSchema } from "@smithy/types";
import type { Exchange } from "@swage/bindings";
import { eventStreams } from "@swage/client";
import { planCache, resolveLimits } from "@swage/codec";
import { type AggregateSchema, holdsSensitive, type OperationSchema, type ServiceSchema, s } from "@swage/schema";
import type { Dialect, ProtocolSettings, SdkContext } from "./dialect";
import { exceptionOf } from "./errors/exceptions";
import { type RequestWriter, requestWriter, writtenPart } from "./request";
import { type ResponseReader, readPart, responseReader } from "./response";
import { schemaToRead, schemaToWrite } from "./schemas/convert";
import { operationTraitsOf } from "./schemas/traits";

/** One operation of one service, planned once. */
export interface Plan {
  readonly source: $OperationSchema;
  readonly disableHostPrefix: boolean;
  /** The input, where it may hold a sensitive value. */
  readonly sensitiveInput: AggregateSchema | undefined;
  readonly write: RequestWriter;
  readonly read: ResponseReader;
}

export function serviceOf(settings: ProtocolSettings, name: string | undefined): ServiceSchema {
  const { defaultNamespace, version = "", xmlNamespace, awsQueryCompatible } = settings;
  return s.service(`${defaultNamespace}#${name}`, {
    version,
    traits: {
      ...(xmlNamespace && { xmlNamespace: { uri: xmlNamespace } }),
      ...(awsQueryCompatible && { awsQueryCompatible }),
    },
  });
}

export function planOperation(
  source: $OperationSchema,
  dialect: Dialect,
  settings: ProtocolSettings,
  context: SdkContext,
): Plan {
  const names = dialect.namedByContext
    ? context.__smithy_context
    : { service: settings.serviceTarget, operation: source.name.replace(/.*#/, "") };
  const input = schemaToWrite(source.input) as AggregateSchema;
  const output = schemaToRead(source.output) as AggregateSchema;
  const operation: OperationSchema = s.operation(`${source.namespace}#${names?.operation}`, {
    input: writtenPart(input, dialect),
    output: readPart(output),
    traits: operationTraitsOf(source.traits),
    extensions: [eventStreams],
  });
  if (dialect.rest && !operation.traits.http)
    throw wrongClass(dialect, settings, `${source.name} has no HTTP bindings`);

  const disableHostPrefix = context.disableHostPrefix === true;
  const plan = (planned: OperationSchema): Exchange =>
    dialect.protocol.plan(serviceOf(settings, names?.service), planned, {
      limits: resolveLimits(settings.limits),
      disableHostPrefix,
      createError: (reply) => exceptionOf(reply, dialect, settings),
    });
  const exchange = dialect.plan?.(operation, plan) ?? plan(operation);
  return {
    source,
    disableHostPrefix,
    sensitiveInput: holdsSensitive(input) ? input : undefined,
    write: requestWriter(exchange, input, operation.input, dialect),
    read: responseReader(exchange, output, dialect, settings),
  };
}

export function wrongClass({ protocol }: Dialect, { defaultNamespace }: ProtocolSettings, reason: string): TypeError {
  return new TypeError(
    `The client for ${defaultNamespace} does not speak ${protocol.name}: ${reason}. ` +
      "Use the class with the name of `config.protocol.constructor` in a client made without the protocol option",
  );
}

const plansByRegistries = /* @__PURE__ */ planCache((_: object) => new Map<string, Map<string, Plan>>());

/** Plans by operation name. Clients of one SDK package share their registries, and so share their plans. */
export function sharedPlans(dialect: Dialect, settings: ProtocolSettings): Map<string, Plan> {
  const { errorTypeRegistries, defaultNamespace, serviceTarget, version, xmlNamespace, awsQueryCompatible, limits } =
    settings;
  const all = plansByRegistries(errorTypeRegistries ?? settings);
  const key = JSON.stringify([
    dialect.protocol.id,
    defaultNamespace,
    serviceTarget,
    version,
    xmlNamespace,
    awsQueryCompatible,
    limits,
  ]);
  const plans = all.get(key) ?? new Map<string, Plan>();
  all.set(key, plans);
  return plans;
}
