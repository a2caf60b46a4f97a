import { type BaseClient, type Extension, middleware } from "@swage/client";
import { type Fields, planCache } from "@swage/codec";
import { memberOf, membersOf, nameOf, type OperationSchema, type ServiceSchema } from "@swage/schema";
import { urlOf } from "@swage/transport";

const NAMES = [
  "PutObject",
  "CreateMultipartUpload",
  "UploadPart",
  "CompleteMultipartUpload",
  "AbortMultipartUpload",
] as const;

export type OperationName = (typeof NAMES)[number];

/** The members that hold a checksum, such as ChecksumCRC32. */
export const isChecksum = (name: string): boolean => /^Checksum(?!Algorithm$|Type$|Mode$)/.test(name);

/** S3 must be told the parts' algorithm at the start. */
const chooseAlgorithm = /* @__PURE__ */ middleware(async (args, next, { route }) => {
  const wanted = route.config.options.requestChecksumCalculation !== "WHEN_REQUIRED";
  const ChecksumAlgorithm = args.input.ChecksumAlgorithm ?? (wanted ? "CRC32" : undefined);
  const result = await next({ ...args, input: { ...args.input, ChecksumAlgorithm } });
  result.output.ChecksumAlgorithm = ChecksumAlgorithm;
  return result;
});

/** The list of parts has the checksums that were sent, whether or not the server repeats them. */
const reportChecksum = /* @__PURE__ */ middleware(async (args, next, { route }) => {
  const result = await next(args);
  for (const { name, traits } of membersOf(route.operation.input)) {
    const sent = isChecksum(name) && args.request.headers[`${traits.httpHeader}`.toLowerCase()];
    if (sent) result.output[name] = sent;
  }
  return result;
});

const reportLocation = /* @__PURE__ */ middleware(async (args, next) => {
  const result = await next(args);
  result.output.Location = urlOf({ ...args.request, query: {} });
  return result;
});

const uploading: Extension = {
  role: "extension",
  name: "uploading",
  apply(stack, { operation }) {
    const name = nameOf(operation);
    const inner = { name: "uploadMiddleware", step: "finalizeRequest", priority: "low" } as const;
    if (name === "PutObject") stack.add(reportLocation, inner);
    if (name === "UploadPart") stack.add(reportChecksum, inner);
    if (name === "CreateMultipartUpload" && memberOf(operation.input, "ChecksumAlgorithm"))
      stack.add(chooseAlgorithm, { name: "uploadMiddleware" });
  },
};

/** The service's operations that an upload calls, each with what the upload needs of it. */
export const operationsOf = /* @__PURE__ */ planCache((service: ServiceSchema) => {
  const missing = NAMES.filter((name) => !service.operations[name]);
  if (missing.length > 0)
    throw new TypeError(
      `Upload needs a client whose service has ${missing.join(", ")}: add them with s.withOperations`,
    );
  const twins = NAMES.map((name) => {
    const operation = service.operations[name];
    return [name, { ...operation, extensions: [...operation.extensions, uploading] }];
  });
  return Object.fromEntries(twins) as Record<OperationName, OperationSchema>;
});

/** Calls one of them with those of the fields that its input has. */
export async function call(
  client: BaseClient,
  name: OperationName,
  fields: Fields,
  abortSignal?: AbortSignal,
): Promise<Fields> {
  const operation = operationsOf(client.$service)[name];
  const input = Object.entries(fields).filter(([key, value]) => value !== undefined && memberOf(operation.input, key));
  return client.send(operation, Object.fromEntries(input), { abortSignal }) as Promise<object> as Promise<Fields>;
}
