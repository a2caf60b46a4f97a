// Where Swage's requests differ from the AWS SDK's, and why. docs/migration.md tells users of those that they can see.

interface Difference {
  readonly service: string;
  readonly operation: string;
  readonly path: string;
  readonly ours: unknown;
  readonly theirs: unknown;
  /** Swage's request. */
  readonly request: { readonly headers: Record<string, string>; readonly body: unknown };
}

const CHECKSUM = /^headers\.x-amz-(checksum-crc32|sdk-checksum-algorithm)$/;

const isEmptyElement = (body: unknown) => JSON.stringify(body).endsWith('Request","fields":{}}');

export const DIFFERENCES: { reason: string; holds(difference: Difference): boolean }[] = [
  {
    reason: "A Content-MD5 from the input replaces the default CRC32. S3 takes either, and the SDK sends both",
    holds: ({ path, ours, request }) => CHECKSUM.test(path) && ours === undefined && "content-md5" in request.headers,
  },
  {
    reason: "A path-style request for a bucket has no slash after the bucket, as the model has none. S3 takes either",
    holds: ({ service, path, ours, theirs }) => service === "s3" && path === "target" && theirs === `${ours}/`,
  },
  {
    reason: "An XML input with no member set is an empty element, where the SDK sends no body",
    holds: ({ path, ours, theirs }) => path === "body" && theirs === "" && isEmptyElement(ours),
  },
  {
    reason: "Such an element, or an empty payload, has a Content-Length, where the SDK leaves that to its handler",
    holds: ({ path, theirs, request: { body } }) =>
      path === "headers.content-length" && theirs === undefined && (body === "" || isEmptyElement(body)),
  },
  {
    reason: "An operation with @unsignedPayload leaves its body unsigned, as its model says. The SDK signs bytes",
    holds: ({ operation, path, ours }) =>
      operation === "WriteGetObjectResponse" && path.endsWith("content-sha256") && ours === "UNSIGNED-PAYLOAD",
  },
  {
    reason: "The corpus's DynamoDB model is older than the SDK's: it has no hosts for single accounts in China",
    holds: ({ path, ours, theirs }) =>
      path === "target" && `${ours}`.replace("//dynamodb.cn-", "//123456789012.ddb.cn-") === theirs,
  },
  {
    reason: "The corpus's S3 model is older than the SDK's: it has no host for directory buckets in China",
    holds: ({ operation, ours, theirs }) =>
      operation === "ListDirectoryBuckets" && `${ours}`.replace(".amazonaws.com", ".amazonaws.com.cn") === theirs,
  },
  {
    reason: "The corpus's S3 model is older than the SDK's: PutBucketOwnershipControls takes only Content-MD5 there",
    holds: ({ operation, path, theirs }) =>
      operation === "PutBucketOwnershipControls" && path === "headers.content-md5" && theirs === undefined,
  },
];
