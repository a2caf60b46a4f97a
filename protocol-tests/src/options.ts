import type { ClientOptions, Extension } from "@swage/client";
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

/** Made up, and always given, so that nothing is taken from the environment. */
const IDENTITIES: Record<string, ClientOptions> = {
  "aws.auth#sigv4": { credentials: { accessKeyId: "AKIDCOMPLIANCE", secretAccessKey: "compliance-secret" } },
  "smithy.api#httpBearerAuth": { token: "compliance-token" },
  "smithy.api#httpApiKeyAuth": { apiKey: "compliance-key" },
  "smithy.api#httpBasicAuth": { basicAuth: { username: "compliance-user", password: "compliance-password" } },
};

function authOptions(test: TestCase, service: ServiceSchema, operation: OperationSchema): ClientOptions {
  const schemes = test.authScheme ? [test.authScheme] : (operation.traits.auth ?? service.traits.auth);
  const known = (schemes ?? Object.keys(IDENTITIES)).filter((id) => Object.hasOwn(IDENTITIES, id));
  // A scheme that Swage lacks does not stop the rest of a message from being checked.
  if (known.length === 0) return { ...IDENTITIES["aws.auth#sigv4"], signer: { sign: async (request) => request } };
  return Object.assign({}, ...known.map((id) => IDENTITIES[id]));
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
    ...authOptions(test, service, operation),
    endpoint: endpointOf(test, config.client?.region, service),
    region: config.client?.region ?? "us-west-2",
    useFipsEndpoint: false,
    useDualstackEndpoint: s3.use_dualstack_endpoint ?? false,
    useAccelerateEndpoint: s3.use_accelerate_endpoint ?? false,
    forcePathStyle: s3.addressing_style === "path",
    maxAttempts: 1,
    timeouts: { total: 10_000 },
    idempotencyToken: () => IDEMPOTENCY_TOKEN,
  };
}
