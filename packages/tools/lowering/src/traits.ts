import { endpointTraits } from "@swage/aws";
import { ExactDecimal, type NodeObject, type NodeValue, type Trait } from "@swage/model";
import type { OperationTraits, ReadonlyDocument, ServiceTraits, Traits } from "@swage/schema";

type ModelTraits = ReadonlyMap<string, Trait>;
/** Gives undefined to leave the trait out. */
type Convert = (value: NodeValue) => unknown;
/** For each of a schema's traits, the namespace that it has in a model and how its value is carried over. */
type Table<T> = { readonly [Name in keyof T]?: readonly [namespace: string, convert: Convert] };

/** Plain data, with a decimal that a number cannot hold as its text. */
function plain(value: NodeValue, omit: readonly string[] = []): unknown {
  if (value instanceof ExactDecimal) return value.text;
  if (Array.isArray(value)) return value.map((item) => plain(item));
  if (typeof value !== "object" || value === null) return value;
  const kept = Object.entries(value).filter(([key]) => !omit.includes(key));
  return Object.fromEntries(kept.map(([key, item]) => [key, plain(item)]));
}

const flag: Convert = () => true;
const asIs: Convert = (value) => plain(value);

/** A map of structures, without the members that are only for people. */
const withoutDocs: Convert = (map) =>
  Object.fromEntries(
    Object.entries(map as NodeObject).map(([key, value]) => [
      key,
      plain(value, ["documentation", "deprecated", "tags"]),
    ]),
  );

/** No value is as long as 2^53, so a bound past that needs no more digits. */
const lengths: Convert = (bounds) =>
  Object.fromEntries(Object.entries(bounds as NodeObject).map(([key, bound]) => [key, Number(bound)]));

const API = "smithy.api";
const AWS = "aws.protocols";
const PROTO = "alloy.proto";
const RULES = "smithy.rules";

const DATA: Required<Table<Omit<Traits, "mayBeEmpty" | "protoIndexes" | "internal" | "internalValues">>> = {
  required: [API, flag],
  default: [API, (value) => plain(value) ?? undefined],
  clientOptional: [API, flag],
  input: [API, flag],
  sparse: [API, flag],
  sensitive: [API, flag],
  streaming: [API, flag],
  requiresLength: [API, flag],
  idempotencyToken: [API, flag],
  mediaType: [API, asIs],
  timestampFormat: [API, asIs],
  length: [API, lengths],
  range: [API, asIs],
  pattern: [API, asIs],
  uniqueItems: [API, flag],
  error: [API, asIs],
  httpError: [API, asIs],
  retryable: [API, asIs],
  awsQueryError: [AWS, asIs],
  hostLabel: [API, flag],
  httpLabel: [API, flag],
  httpQuery: [API, asIs],
  httpQueryParams: [API, flag],
  httpHeader: [API, asIs],
  httpPrefixHeaders: [API, asIs],
  httpPayload: [API, flag],
  httpResponseCode: [API, flag],
  eventHeader: [API, flag],
  eventPayload: [API, flag],
  contextParam: [RULES, asIs],
  clientEndpointDiscoveryId: ["aws.api", flag],
  jsonName: [API, asIs],
  xmlName: [API, asIs],
  xmlAttribute: [API, flag],
  xmlFlattened: [API, flag],
  xmlNamespace: [API, asIs],
  ec2QueryName: [AWS, asIs],
  untagged: ["alloy", flag],
  discriminated: ["alloy", asIs],
  jsonUnknown: ["alloy", flag],
  nullable: ["alloy", flag],
  openEnum: ["alloy", flag],
  durationSecondsFormat: ["alloy", flag],
  offsetDateTimeFormat: ["alloy", flag],
  yearFormat: ["alloy", flag],
  protoIndex: [PROTO, asIs],
  protoWrapped: [PROTO, flag],
  protoInlinedOneOf: [PROTO, flag],
  protoNumType: [PROTO, asIs],
  protoEnumFormat: [PROTO, asIs],
  protoTimestampFormat: [PROTO, asIs],
  protoOffsetDateTimeFormat: [PROTO, asIs],
  protoCompactUUID: [PROTO, flag],
  protoCompactLocalDate: [PROTO, flag],
  protoCompactLocalTime: [PROTO, flag],
  protoCompactMonthDay: [PROTO, flag],
  protoCompactYearMonth: [PROTO, flag],
  grpcError: [PROTO, asIs],
  grpcErrorMessage: [PROTO, flag],
};

const OPERATION: Required<Table<OperationTraits>> = {
  http: [API, asIs],
  endpoint: [API, asIs],
  auth: [API, asIs],
  readonly: [API, flag],
  idempotent: [API, flag],
  longPoll: [API, asIs],
  optionalAuth: [API, flag],
  unsignedPayload: ["aws.auth", flag],
  paginated: [API, asIs],
  waitable: ["smithy.waiters", withoutDocs],
  httpConstantRequestHeaders: ["swage.api", withoutDocs],
  requestCompression: [API, asIs],
  httpChecksumRequired: [API, flag],
  httpChecksum: [AWS, asIs],
  staticContextParams: [RULES, asIs],
  operationContextParams: [RULES, asIs],
  s3UnwrappedXmlOutput: ["aws.customizations", flag],
  clientDiscoveredEndpoint: ["aws.api", asIs],
};

const SERVICE: Table<ServiceTraits> = {
  auth: [API, asIs],
  paginated: [API, asIs],
  httpConstantRequestHeaders: ["swage.api", withoutDocs],
  cors: [API, asIs],
  xmlNamespace: [API, asIs],
  awsQueryCompatible: [AWS, flag],
  sigv4: ["aws.auth", asIs],
  sigv4a: ["aws.auth", asIs],
  clientEndpointDiscovery: ["aws.api", asIs],
  httpApiKeyAuth: [API, asIs],
  clientContextParams: [RULES, withoutDocs],
};

/** The traits that the runtime uses, in the table's order, so that generated code does not depend on the model's. */
function lower<T>(table: Table<T>, traits: ModelTraits): T {
  const lowered: Record<string, unknown> = {};
  if (traits.size === 0) return lowered as T;
  for (const [name, [namespace, convert]] of Object.entries(table as Record<string, readonly [string, Convert]>)) {
    const trait = traits.get(`${namespace}#${name}`);
    const value = trait && convert(trait.value);
    if (value !== undefined) lowered[name] = value;
  }
  return lowered as T;
}

export const dataTraits = (traits: ModelTraits): Traits => lower<Traits>(DATA, traits);
export const operationTraits = (traits: ModelTraits): OperationTraits => lower<OperationTraits>(OPERATION, traits);

export function serviceTraits(traits: ModelTraits): ServiceTraits {
  const [ruleSet, bdd] = ["endpointRuleSet", "endpointBdd"].map(
    (name) => plain(traits.get(`${RULES}#${name}`)?.value ?? null) as ReadonlyDocument,
  );
  return { ...lower<ServiceTraits>(SERVICE, traits), ...endpointTraits({ ruleSet, bdd }) };
}
