import { type AuthScheme, type ClientOptions, type Extension, takesIdentity } from "@swage/client";
import type { OperationSchema, ServiceSchema } from "@swage/schema";
import type { TestCase } from "./cases";

interface S3Config {
  readonly addressing_style?: "auto" | "path" | "virtual";
  readonly use_accelerate_endpoint?: boolean;
  readonly use_dualstack_endpoint?: boolean;
}

/** The part of `aws.protocoltests.config#AwsConfig` that client options can express. */
interface ScopedConfig {
  readonly client?: { readonly region?: string; readonly s3?: S3Config };
  readonly operation?: { readonly s3?: S3Config };
}

const IDEMPOTENCY_TOKEN = "00000000-0000-4000-8000-000000000000";

/** Made up, and given wherever the service takes them, so that nothing is taken from the environment. */
const IDENTITIES: ClientOptions = {
  credentials: { accessKeyId: "AKIDCOMPLIANCE", secretAccessKey: "compliance-secret" },
  token: "compliance-token",
  apiKey: "compliance-key",
  basicAuth: { username: "compliance-user", password: "compliance-password" },
};

/** An auth scheme that Swage lacks is left unsigned, so that the rest of the message can be checked. */
function signerFor(service: ServiceSchema, operation: OperationSchema): ClientOptions["signer"] {
  const listed = operation.traits.auth ?? service.traits.auth;
  const hasScheme = service.auth.some((scheme) => listed?.includes((scheme as AuthScheme).id) ?? true);
  return hasScheme ? undefined : { sign: async (request) => request };
}

function scopedConfigOf({ vendorParams }: TestCase): ScopedConfig {
  const { client = {}, operation = {}, ...scopes } = (vendorParams?.scopedConfig ?? {}) as ScopedConfig;
  const { region, s3, ...settings } = client;
  const unknown = Object.keys({ ...scopes, ...settings, ...(vendorParams?.clockTime ? { clockTime: true } : {}) });
  if (unknown.length > 0) throw new TypeError(`the runner cannot apply the vendorParams ${unknown.join(", ")}`);
  return { client, operation };
}

/** A host that is only the usual one for the region is left to the service, which may have variants of it. */
function endpointOf({ host }: TestCase, region: string | undefined, service: ServiceSchema): string | undefined {
  const isUsual = region !== undefined && (host?.endsWith(`.${region}.amazonaws.com`) ?? true);
  if (isUsual && service.extensions.some((extension) => (extension as Extension).resolvesEndpoint)) return undefined;
  return host?.includes("://") ? host : `https://${host ?? "example.com"}`;
}

/** The options of the client for one case, but for its protocol and handler. */
export function optionsFor(test: TestCase, service: ServiceSchema, operation: OperationSchema): ClientOptions {
  const config = scopedConfigOf(test);
  const s3 = { ...config.client?.s3, ...config.operation?.s3 };
  return {
    ...Object.fromEntries(Object.entries(IDENTITIES).filter(([option]) => takesIdentity(service.auth, option))),
    signer: signerFor(service, operation),
    endpoint: endpointOf(test, config.client?.region, service),
    region: config.client?.region ?? "us-west-2",
    ignoreConfiguredEndpointUrls: true,
    useFipsEndpoint: false,
    useDualstackEndpoint: s3.use_dualstack_endpoint ?? false,
    useAccelerateEndpoint: s3.use_accelerate_endpoint ?? false,
    forcePathStyle: s3.addressing_style === "path",
    accountIdEndpointMode: "preferred",
    maxAttempts: 1,
    disableRequestCompression: false,
    requestMinCompressionSizeBytes: 10_240,
    timeouts: { total: 10_000 },
    idempotencyToken: () => IDEMPOTENCY_TOKEN,
  };
}
