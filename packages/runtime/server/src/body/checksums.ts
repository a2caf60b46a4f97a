import type { HeaderBag } from "@smithy/types";
import { CHECKSUMS } from "@swage/aws";
import type { ServerResponse } from "@swage/bindings";
import { encodeBase64, type Fields, isBytes } from "@swage/codec";
import { memberOf, type OperationSchema } from "@swage/schema";
import { refuse } from "../failures";
import { contentOf } from "../responses";

const headerOf = (algorithm: string): string => `x-amz-checksum-${algorithm.toLowerCase()}`;

/** Passes a body on, and throws at its end if it does not have the checksum that the request states. */
type Verifier = (body: AsyncIterable<Uint8Array>, trailers: HeaderBag) => AsyncIterable<Uint8Array>;

function verifier(algorithm: string, name: string, headers: HeaderBag): Verifier {
  return async function* (body, trailers) {
    const hasher = CHECKSUMS[algorithm]();
    for await (const chunk of body) {
      hasher.update(chunk);
      yield chunk;
    }
    if (encodeBase64(hasher.digest()) === (headers[name] ?? trailers[name])) return;
    throw refuse(400, "BadDigest", `The body does not have the checksum that ${name} gives`);
  };
}

/** Plans the traits `httpChecksum` and `httpChecksumRequired`. The plan gives a verifier for each checksum of a request. */
export function requestChecksums({ input, traits }: OperationSchema): ((headers: HeaderBag) => Verifier[]) | undefined {
  const { requestAlgorithmMember, requestChecksumRequired = traits.httpChecksumRequired } = traits.httpChecksum ?? {};
  if (!requestAlgorithmMember && !requestChecksumRequired) return undefined;
  const chooser = memberOf(input, requestAlgorithmMember ?? "")?.traits.httpHeader?.toLowerCase() ?? "";
  // Where no member chooses one, an AWS SDK may still send its default in place of Content-MD5.
  const algorithms = traits.httpChecksum ? Object.keys(CHECKSUMS) : [];
  return (headers) => {
    const trailer = headers["x-amz-trailer"]?.toLowerCase();
    const stated = algorithms.filter((each) => headers[headerOf(each)] !== undefined || trailer === headerOf(each));
    const verifiers = stated.map((algorithm) => verifier(algorithm, headerOf(algorithm), headers));
    if (headers["content-md5"] !== undefined) verifiers.push(verifier("MD5", "content-md5", headers));
    const chosen = headers[chooser]?.toUpperCase();
    if (chosen && stated.length === 0) {
      throw refuse(
        400,
        "InvalidRequest",
        `The request names an algorithm in ${chooser}, but has no checksum that can be verified`,
      );
    }
    if (requestChecksumRequired && verifiers.length === 0) {
      throw refuse(
        400,
        "InvalidRequest",
        `The request needs a checksum in Content-MD5${traits.httpChecksum ? " or x-amz-checksum-*" : ""}`,
      );
    }
    return verifiers;
  };
}

/** Plans the checksum that an input may ask for. A stream's is the handler's to give, as it must go before the body. */
export function responseChecksum({
  traits,
}: OperationSchema): ((input: Fields, response: ServerResponse) => void) | undefined {
  const { requestValidationModeMember: mode, responseAlgorithms = [] } = traits.httpChecksum ?? {};
  const algorithm = Object.keys(CHECKSUMS).find((name) =>
    responseAlgorithms.some((each) => each.toUpperCase() === name),
  );
  if (!mode || !algorithm) return undefined;
  return (input, response) => {
    const [{ headers }, body] = [response, contentOf(response)];
    if (input[mode] !== "ENABLED" || !isBytes(body) || responseAlgorithms.some((each) => headers[headerOf(each)]))
      return;
    const hasher = CHECKSUMS[algorithm]();
    hasher.update(body);
    headers[headerOf(algorithm)] = encodeBase64(hasher.digest());
  };
}
