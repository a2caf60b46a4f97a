import type { SchemaTraits, SchemaTraitsObject } from "@smithy/types";
import type { Fields } from "@swage/codec";
import type { OperationTraits, Traits } from "@swage/schema";

/** The traits that a number stands for, from its lowest bit up. */
const BITS = [
  "httpLabel",
  "idempotent",
  "idempotencyToken",
  "sensitive",
  "httpPayload",
  "httpResponseCode",
  "httpQueryParams",
];

/** Traits that the SDK spells as 1. */
const FLAGS: readonly (keyof Traits)[] = [
  "httpLabel",
  "idempotencyToken",
  "sensitive",
  "httpPayload",
  "httpResponseCode",
  "httpQueryParams",
  "sparse",
  "streaming",
  "hostLabel",
  "eventHeader",
  "eventPayload",
  "xmlAttribute",
  "xmlFlattened",
];

/** Traits that the SDK spells as Swage does. */
const VALUES: readonly (keyof Traits)[] = [
  "httpHeader",
  "httpQuery",
  "httpPrefixHeaders",
  "mediaType",
  "jsonName",
  "xmlName",
  "ec2QueryName",
  "error",
];

function spelledOut(traits: SchemaTraits | undefined = 0): SchemaTraitsObject {
  if (typeof traits === "object") return traits;
  return Object.fromEntries(BITS.filter((_, bit) => (traits >> bit) & 1).map((name) => [name, 1]));
}

export function traitsOf(source: SchemaTraits): Traits {
  const given = spelledOut(source);
  const traits: Fields = {};
  for (const name of FLAGS) if (given[name]) traits[name] = true;
  for (const name of VALUES) if (given[name] !== undefined) traits[name] = given[name];
  if (given.xmlNamespace) {
    const [prefix, uri] = given.xmlNamespace;
    traits.xmlNamespace = prefix ? { prefix, uri } : { uri };
  }
  return traits;
}

/** The code by which a query service knows an error. */
export function queryCodeOf(source: SchemaTraits): string | undefined {
  return (spelledOut(source).awsQueryError as [code: string, status: number] | undefined)?.[0];
}

/** Spells `?acl` as `?acl=`: the SDK's signer leaves out a parameter that has no value. */
function withQueryValues(uri: string): string {
  return uri.replace(/\?.*/, (search) => search.replace(/[?&][^&=]+(?=&|$)/g, "$&="));
}

export function operationTraitsOf(source: SchemaTraits): OperationTraits {
  const { http, endpoint } = spelledOut(source);
  return {
    ...(http && { http: { method: http[0], uri: withQueryValues(http[1]) } }),
    ...(endpoint && { endpoint: { hostPrefix: endpoint[0] } }),
  };
}
