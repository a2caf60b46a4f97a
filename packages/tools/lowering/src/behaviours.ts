import { sigv4 } from "@swage/aws";
import { bedrockApiKey, sigv4a } from "@swage/aws-services";
import { isPlain, type Protocol } from "@swage/bindings";
import { type AuthScheme, eventStreams, httpApiKeyAuth, httpBasicAuth, httpBearerAuth } from "@swage/client";
import type { Model, ServiceShape } from "@swage/model";
import {
  awsJson1_0,
  awsJson1_1,
  awsQuery,
  ec2Query,
  grpc,
  restJson1,
  restXml,
  rpcv2Cbor,
  rpcv2Json,
  simpleRestJson,
} from "@swage/protocols";
import type { Behaviour, ServiceSchema, ServiceTraits } from "@swage/schema";
import { isOfOneService } from "./aws-extensions";

/** Best first: a service with several gets the first that it has. */
export const PROTOCOLS: readonly Protocol[] = [
  rpcv2Cbor,
  rpcv2Json,
  awsJson1_0,
  awsJson1_1,
  restJson1,
  simpleRestJson,
  restXml,
  awsQuery,
  ec2Query,
  grpc,
];

const HTTP_SCHEMES: readonly AuthScheme[] = [httpApiKeyAuth, httpBasicAuth, httpBearerAuth];
const UNSUPPORTED_SCHEMES = ["aws.auth#cognitoUserPools", "smithy.api#httpDigestAuth"];

/** The service's auth schemes in Smithy's default order, which is by id, and those of them that Swage has. */
export function authOf(model: Model, service: ServiceShape): { ids: string[]; schemes: AuthScheme[] } {
  const schemes = [sigv4, sigv4a, ...HTTP_SCHEMES].filter((scheme) => service.traits.has(scheme.id));
  const isScheme = (id: string): boolean =>
    schemes.some((scheme) => scheme.id === id) ||
    UNSUPPORTED_SCHEMES.includes(id) ||
    model.shapes.get(id)?.traits.has("smithy.api#authDefinition") === true;
  return { ids: [...service.traits.keys()].filter(isScheme).sort(), schemes };
}

/** Bedrock takes API keys, which its older models do not say. Its agents' services sign alike, and take none. */
export function withApiKeys({ sdkId, sigv4: signing }: ServiceTraits, schemes: AuthScheme[]): AuthScheme[] {
  const takesKeys = sdkId === "Bedrock" || sdkId === "Bedrock Runtime" || schemes.includes(httpBearerAuth);
  if (signing?.name !== "bedrock" || !takesKeys) return schemes;
  return [...new Set([bedrockApiKey, ...schemes, httpBearerAuth])];
}

const PLAIN_TWINS = [
  [awsJson1_0, "plainAwsJson1_0"],
  [awsJson1_1, "plainAwsJson1_1"],
  [restJson1, "plainRestJson1"],
] as const;

/** The name of the smaller twin of the service's protocol, if it has one that can send every operation. */
export function plainTwinOf(service: ServiceSchema): string | undefined {
  const [protocol, twin] = PLAIN_TWINS.find(([each]) => each === service.protocol) ?? [];
  const operations = Object.values(service.operations);
  return protocol && operations.every((operation) => isPlain(protocol, service, operation)) ? twin : undefined;
}

/** The entry point that exports a behaviour under its name. */
export function entryPointOf(behaviour: Behaviour<string>): `swage${string}` {
  if (behaviour.role === "protocol" || behaviour === eventStreams) return "swage/protocols";
  if (behaviour === sigv4a || behaviour === bedrockApiKey || isOfOneService(behaviour)) return "swage/aws-services";
  return HTTP_SCHEMES.includes(behaviour as AuthScheme) ? "swage" : "swage/aws";
}
