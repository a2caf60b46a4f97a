import type { HeaderBag } from "@smithy/types";
import { type Extension, middleware } from "@swage/client";
import { atMember, atRoot, encodeBase64, SerdeError } from "@swage/codec";
import { memberOf } from "@swage/schema";
import { isStream } from "@swage/transport";
import { beforeSigning } from "../placement";
import { ALGORITHMS, headerOf } from "./algorithms";
import { addTrailer } from "./aws-chunked";
import { digestOf } from "./hasher";

const DEFAULT_ALGORITHM = "CRC32";

function hasChecksum(headers: HeaderBag): boolean {
  return Object.keys(headers).some((name) => /^x-amz-checksum-(?!(algorithm|mode|type)$)/i.test(name));
}

/** The request half of the `httpChecksum` trait. */
export const requestChecksum: Extension = {
  role: "extension",
  name: "requestChecksum",
  apply(stack, { operation, config }) {
    const { httpChecksum, httpChecksumRequired } = operation.traits;
    const member = memberOf(operation.input, httpChecksum?.requestAlgorithmMember ?? "");
    if (!member)
      throw new TypeError(
        `${operation.id} needs an httpChecksum trait whose requestAlgorithmMember is an input member`,
      );
    const required = httpChecksum?.requestChecksumRequired ?? httpChecksumRequired;
    const when = config.options.requestChecksumCalculation;
    const algorithmHeader = member.traits.httpHeader?.toLowerCase();

    /** Some S3-compatible servers store a trailer's framing as data, so a stream gets one only on request. */
    const isWanted = (body: unknown): boolean => required || (when ? when === "WHEN_SUPPORTED" : !isStream(body));

    const addChecksum = middleware(async (args, next) => {
      const { request, input } = args;
      const { headers, body } = request;
      const chosen = input[member.name] as string | undefined;
      if (hasChecksum(headers) || (!chosen && (headers["content-md5"] || !isWanted(body)))) return next(args);
      const algorithm = chosen?.toUpperCase() || DEFAULT_ALGORITHM;
      if (!Object.hasOwn(ALGORITHMS, algorithm)) {
        const problem = `expected one of ${Object.keys(ALGORITHMS).join(", ")}. For another algorithm, give the checksum too`;
        throw atRoot(atMember(new SerdeError(problem), member), operation.input);
      }
      if (algorithmHeader) headers[algorithmHeader] = algorithm;
      if (isStream(body)) addTrailer(request, headerOf(algorithm), ALGORITHMS[algorithm]());
      else headers[headerOf(algorithm)] = encodeBase64(await digestOf(body, ALGORITHMS[algorithm]()));
      return next(args);
    });
    stack.addRelativeTo(addChecksum, beforeSigning("flexibleChecksumsMiddleware"));
  },
};
