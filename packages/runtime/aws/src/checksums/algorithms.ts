import { md5, sha1, sha256, sha512 } from "#platform";
import { crc32, crc32c, crc64nvme } from "./crc";
import type { Hasher } from "./hasher";

/** Fastest first, which is the order of choice for checking a response. */
export const ALGORITHMS: Readonly<Record<string, () => Hasher>> = {
  CRC32: crc32,
  SHA1: sha1,
  SHA256: sha256,
  SHA512: sha512,
  MD5: md5,
  CRC32C: crc32c,
  CRC64NVME: crc64nvme,
};

export const headerOf = (algorithm: string): string => `x-amz-checksum-${algorithm.toLowerCase()}`;
