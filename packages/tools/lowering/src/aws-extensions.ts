import { operationExtensions, optionalEndpointDiscovery, serviceExtensions, wanted } from "@swage/aws";
import {
  ec2PresignedUrl,
  endpointDiscovery,
  rdsPresignedUrl,
  route53Errors,
  s3ContentMd5,
  s3Express,
  s3LocationConstraint,
  s3Redirects,
  sigv4aEndpoints,
  sqs,
  unsentDefaults,
} from "@swage/aws-services";
import type { Extension } from "@swage/client";
import { type Behaviour, memberOf, membersOf, nameOf, type OperationSchema, type ServiceTraits } from "@swage/schema";

const RDS_FAMILY = ["RDS", "Neptune", "DocDB"];

const OF_ONE_SERVICE: readonly Behaviour<string>[] = [
  ec2PresignedUrl,
  rdsPresignedUrl,
  route53Errors,
  s3ContentMd5,
  s3LocationConstraint,
  s3Redirects,
  sigv4aEndpoints,
  sqs,
  unsentDefaults,
];

/** Whether it is an extension from `swage/aws-services`, as are all that are made from an operation. */
export const isOfOneService = (behaviour: Behaviour<string>): boolean =>
  "operation" in behaviour || OF_ONE_SERVICE.includes(behaviour);

/** Whether a structure within an input has a default that Smithy would have a client send. */
function hasNestedDefault(operations: readonly OperationSchema[]): boolean {
  const shapes = new Set(operations.flatMap(({ input }) => membersOf(input).map(({ target }) => target)));
  for (const shape of shapes) {
    for (const { target, traits } of membersOf(shape)) {
      if (traits.default !== undefined) return true;
      shapes.add(target);
    }
  }
  return false;
}

function discoveryOf({ clientEndpointDiscovery }: ServiceTraits, operations: readonly OperationSchema[]): Extension[] {
  const describer = operations.find(({ id }) => id === clientEndpointDiscovery?.operation);
  if (!describer) return [];
  const required = operations.some(({ traits }) => traits.clientDiscoveredEndpoint?.required);
  return [required ? endpointDiscovery(describer) : optionalEndpointDiscovery];
}

/** The extensions that every operation of a service needs. */
export function extensionsOfService(
  id: string,
  traits: ServiceTraits,
  operations: readonly OperationSchema[],
): Extension[] {
  const { sdkId } = traits;
  const rules = traits.endpointRuleSet ?? traits.endpointBdd;
  const rulesText = JSON.stringify(rules ?? null, (_, value) => (typeof value === "bigint" ? 0 : value));
  const createSession = sdkId === "S3" && operations.find((operation) => nameOf(operation) === "CreateSession");
  // Having an sdkId is not enough: so do services that follow Smithy's rule for defaults.
  const isAmazons = id.startsWith("com.amazonaws.") || (sdkId && rules);
  return [
    ...serviceExtensions(traits),
    ...wanted<Extension>(
      [sigv4aEndpoints, traits.sigv4 && !traits.sigv4a && rulesText.includes('"name":"sigv4a"')],
      [s3Redirects, sdkId === "S3"],
      [s3ContentMd5, sdkId === "S3"],
      [sqs, sdkId === "SQS"],
      [unsentDefaults, isAmazons && hasNestedDefault(operations)],
    ),
    ...(createSession ? [s3Express(createSession)] : []),
    ...discoveryOf(traits, operations),
  ];
}

/** The extensions that only this operation needs. */
export function extensionsOfOperation(service: ServiceTraits, operation: OperationSchema): Extension[] {
  const { sdkId = "" } = service;
  const name = nameOf(operation);
  return [
    ...operationExtensions(service, operation),
    ...wanted(
      [s3LocationConstraint, sdkId === "S3" && name === "CreateBucket"],
      [rdsPresignedUrl, RDS_FAMILY.includes(sdkId) && memberOf(operation.input, "PreSignedUrl")],
      [ec2PresignedUrl, sdkId === "EC2" && name === "CopySnapshot"],
      [route53Errors, sdkId === "Route 53" && operation.errors.some((error) => nameOf(error) === "InvalidChangeBatch")],
    ),
  ];
}
