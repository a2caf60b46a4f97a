export { awsSettings, dynamoDb, hmacBytes, md5, optionalEndpointDiscovery, sha256Hex } from "#platform";
export { addAdaptiveRetries } from "./adaptive-retries";
export { ALGORITHMS as CHECKSUMS } from "./checksums/algorithms";
export { contentMd5 } from "./checksums/content-md5";
export { requestChecksum } from "./checksums/request";
export { responseChecksum } from "./checksums/response";
export { requestCompression } from "./compression";
export { credentialSource, isExpiredToken } from "./credentials";
export { planBdd } from "./endpoints/bdd";
export { endpointVariable } from "./endpoints/built-ins";
export { addDiscovery, configureDiscovery } from "./endpoints/discovery";
export { planRuleSet } from "./endpoints/engine";
export { commonEndpointRules, endpointBdd, endpointRules } from "./endpoints/extensions";
export { type InputPaths, inputPaths } from "./endpoints/input-path";
export { partitionOf } from "./endpoints/partitions";
export type { EndpointExtension } from "./endpoints/resolve";
export { endpointTraits } from "./endpoints/traits";
export { expectRegion, regionOf, variable } from "./environment";
export { operationExtensions, serviceExtensions, wanted } from "./extensions";
export { apiGateway } from "./services/api-gateway";
export { glacier, glacierTreeHash } from "./services/glacier";
export { predictEndpoint } from "./services/machine-learning";
export { route53 } from "./services/route-53";
export { s3 } from "./services/s3";
export { s3Addressing } from "./services/s3-addressing";
export { withoutAccountPrefix } from "./services/s3-control";
export { s3CustomerKeys } from "./services/s3-customer-keys";
export { callSettings, readSetting, readVariables, type Settings, trueOrFalse } from "./shared-settings";
export { eventSigning } from "./sigv4/events";
export { type PresignOptions, presign } from "./sigv4/presign";
export { NEEDS_CREDENTIALS, planSigner, sigv4 } from "./sigv4/scheme";
export { fieldsOf, signerOf, signUrl } from "./sigv4/sign-url";
export {
  eventSignature,
  type KeySource,
  keyFor,
  type SigningKey,
  signatureOf,
  signingIdentity,
  stampOf,
  type Target,
} from "./sigv4/signature";
export { SigV4Signer } from "./sigv4/signer";
export { unsentRequest } from "./unsent";
