export type { KeySource } from "@swage/aws";
export {
  adaptiveRetries,
  bedrockApiKey,
  ec2PresignedUrl,
  endpointDiscovery,
  rdsPresignedUrl,
  route53Errors,
  s3ContentMd5,
  s3Express,
  s3LocationConstraint,
  s3Redirects,
  sigv4a,
  sigv4aEndpoints,
  sqs,
  unsentDefaults,
} from "@swage/aws-services";
