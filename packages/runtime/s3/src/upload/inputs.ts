import { type Fields, SerdeError } from "@swage/codec";
import { memberOf, type ServiceSchema } from "@swage/schema";
import { isChecksum, operationsOf } from "./operations";

/** What each step of a multipart upload is given. */
export interface Inputs {
  /** For the first step and the last. */
  readonly whole: Fields;
  readonly part: Fields;
}

/**
 * Shares PutObject's input among the steps. A member that none of them can carry is refused, and so is a digest of the
 * whole body that S3 could not check: it can work out a CRC from the parts', and no other.
 */
export function inputsOf(service: ServiceSchema, params: Fields): Inputs {
  const { CreateMultipartUpload, CompleteMultipartUpload, PutObject } = operationsOf(service);
  const given = Object.entries(params).filter(
    ([name, value]) => (value ?? undefined) !== undefined && memberOf(PutObject.input, name),
  );
  const isCarried = (name: string): boolean =>
    isChecksum(name)
      ? name.startsWith("ChecksumCRC")
      : [CreateMultipartUpload, CompleteMultipartUpload].some(({ input }) => memberOf(input, name));
  const lost = given.find(([name]) => !isCarried(name));
  if (lost)
    throw new SerdeError(`${lost[0]} cannot go with a body that takes several parts: leave it out, or raise partSize`);
  const crc = given.find(([name]) => isChecksum(name))?.[0].replace("Checksum", "");
  const ChecksumAlgorithm = params.ChecksumAlgorithm ?? crc;
  const ChecksumType = params.ChecksumType ?? (crc || ChecksumAlgorithm === "CRC64NVME" ? "FULL_OBJECT" : undefined);
  const whole = { ...params, ChecksumAlgorithm, ChecksumType };
  const part = Object.fromEntries(Object.entries(params).filter(([name]) => !isChecksum(name)));
  return { whole, part };
}
