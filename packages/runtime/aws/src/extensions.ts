import type { Extension } from "@swage/client";
import { isEventStream, memberOf, membersOf, nameOf, type OperationSchema, type ServiceTraits } from "@swage/schema";
import { awsSettings, dynamoDb } from "#platform";
import { contentMd5 } from "./checksums/content-md5";
import { requestChecksum } from "./checksums/request";
import { responseChecksum } from "./checksums/response";
import { requestCompression } from "./compression";
import { isCommon } from "./endpoints/common-rules";
import { commonEndpointRules, endpointBdd, endpointRules } from "./endpoints/extensions";
import { inputPaths } from "./endpoints/input-path";
import { apiGateway } from "./services/api-gateway";
import { glacier, glacierTreeHash } from "./services/glacier";
import { predictEndpoint } from "./services/machine-learning";
import { route53 } from "./services/route-53";
import { s3 } from "./services/s3";
import { s3Addressing } from "./services/s3-addressing";
import { CUSTOMER_KEYS, s3CustomerKeys } from "./services/s3-customer-keys";
import { eventSigning } from "./sigv4/events";

/** Those of the choices whose condition holds. */
export function wanted<T>(...choices: (readonly [choice: T, when: unknown])[]): T[] {
  return choices.flatMap(([choice, when]) => (when ? [choice] : []));
}

/** The extensions that every operation of a service needs. */
export function serviceExtensions({
  sdkId,
  sigv4,
  sigv4a,
  endpointRuleSet,
  endpointBdd: bdd,
}: ServiceTraits): Extension[] {
  return wanted(
    [sdkId && isCommon(endpointRuleSet) ? commonEndpointRules : endpointRules, endpointRuleSet],
    [endpointBdd, bdd && !endpointRuleSet],
    [s3Addressing, sdkId === "S3" && !endpointRuleSet && !bdd],
    [s3, sdkId === "S3"],
    [glacier, sdkId === "Glacier"],
    [apiGateway, sdkId === "API Gateway"],
    [route53, sdkId === "Route 53"],
    [dynamoDb, sdkId === "DynamoDB" || sdkId === "DynamoDB Streams"],
    [awsSettings, sdkId ?? sigv4 ?? sigv4a],
  );
}

/** The extensions that only this operation needs. */
export function operationExtensions({ sdkId, sigv4 }: ServiceTraits, operation: OperationSchema): Extension[] {
  const { input, traits } = operation;
  const name = nameOf(operation);
  const checksum = traits.httpChecksum ?? {};
  const sendsEvents = membersOf(input).some(({ target }) => isEventStream(target));
  const takesGzip = traits.requestCompression?.encodings.some((encoding) => encoding.toLowerCase() === "gzip");
  return wanted(
    [inputPaths, traits.operationContextParams],
    [requestCompression, takesGzip && !sendsEvents],
    [requestChecksum, checksum.requestAlgorithmMember],
    [contentMd5, !checksum.requestAlgorithmMember && (checksum.requestChecksumRequired ?? traits.httpChecksumRequired)],
    [responseChecksum, checksum.requestValidationModeMember],
    [eventSigning, sigv4 && sendsEvents],
    [s3CustomerKeys, sdkId === "S3" && CUSTOMER_KEYS.some((key) => memberOf(input, key))],
    [glacierTreeHash, sdkId === "Glacier" && (name === "UploadArchive" || name === "UploadMultipartPart")],
    [predictEndpoint, sdkId === "Machine Learning" && name === "Predict"],
  );
}
