import { CHECKSUMS, eventSignature, type SigningKey, sha256Hex, stampOf } from "@swage/aws";
import type { ServerRequest } from "@swage/bindings";
import { encodeHex } from "@swage/codec";
import { decodeMessages, encodeHeaders, encodeMessage } from "@swage/event-stream";
import { membersOf, type OperationSchema } from "@swage/schema";
import { asRefusal, type RequestError, refuse } from "../failures";
import { isSameSecret } from "./compare";

type Chunks = AsyncIterable<Uint8Array>;

export interface Chain {
  /** The request's signature, from which that of the first event follows. */
  readonly seed: string;
  keyAt(stamp: string): SigningKey;
}

const wrongHash = (): RequestError =>
  refuse(400, "XAmzContentSHA256Mismatch", "The body is not the one that was signed");
const wrongEvent = (problem: string): RequestError =>
  refuse(403, "SignatureDoesNotMatch", `The event stream ${problem}`);

/** The last chunk is held back, so that a reader who counts bytes never has all of a body that is wrong. */
async function* hashing(body: Chunks, expected: string): Chunks {
  const hasher = CHECKSUMS.SHA256();
  let held: Uint8Array | undefined;
  for await (const chunk of body) {
    hasher.update(chunk);
    if (held) yield held;
    held = chunk;
  }
  if (encodeHex(hasher.digest()) !== expected) throw wrongHash();
  if (held) yield held;
}

async function* signedEvents(body: Chunks, { seed, keyAt }: Chain): Chunks {
  let prior = seed;
  try {
    for await (const message of decodeMessages(body)) {
      const { ":chunk-signature": stated, ...headers } = message.headers;
      const date = headers[":date"];
      if (stated?.type !== "binary" || date?.type !== "timestamp") throw wrongEvent("has an event that is not signed");
      const stamp = stampOf(date.value.getTime());
      prior = await eventSignature(keyAt(stamp), stamp, prior, encodeHeaders(headers), message.body);
      if (!isSameSecret(prior, encodeHex(stated.value)))
        throw wrongEvent("has an event whose signature does not match");
      yield encodeMessage(message);
      if (message.body.length === 0) return;
    }
  } catch (error) {
    throw asRefusal(error);
  }
  throw wrongEvent("ends before its last, empty event");
}

/** Holds the body to what the signature says of it: at once, or for a stream as it is read. */
export async function verifyPayload(
  request: ServerRequest,
  operation: OperationSchema,
  hash: string,
  takesUnsigned: boolean,
  chain: Chain,
): Promise<void> {
  const stream = membersOf(operation.input).find(({ target }) => target.traits.streaming)?.target;
  if (/^[\da-f]{64}$/i.test(hash)) {
    if (stream) request.body = hashing(request.body, hash.toLowerCase());
    else if (sha256Hex(await request.bytes()) !== hash.toLowerCase()) throw wrongHash();
  } else if (hash === "STREAMING-AWS4-HMAC-SHA256-EVENTS" && stream?.kind === "union") {
    request.body = signedEvents(request.body, chain);
  } else if (hash !== "UNSIGNED-PAYLOAD" && hash !== "STREAMING-UNSIGNED-PAYLOAD-TRAILER") {
    throw refuse(
      400,
      "InvalidRequest",
      "x-amz-content-sha256 must be the body's hash: this way of signing a body is not supported",
    );
  } else if (!takesUnsigned && !operation.traits.unsignedPayload && stream?.kind !== "blob") {
    throw refuse(403, "AccessDenied", "The signature must cover this operation's body");
  }
}
