import type { HeaderBag } from "@smithy/types";
import { type Member, membersOf, type OperationSchema, traitOf } from "@swage/schema";
import { chunksOf, collect } from "@swage/transport";
import { lengthText } from "../checks/rules";
import { InvalidInput, refuse, tooLarge } from "../failures";
import type { ServerLimits } from "../limits";
import { asBodyFault, type Incoming, NO_BYTES } from "../request";
import { unchunk } from "./aws-chunked";
import { requestChecksums } from "./checksums";
import { gunzip } from "./gunzip";

type Chunks = AsyncIterable<Uint8Array>;

/** What the server undoes of a Content-Encoding, and what it leaves for the operation. */
export function codingsOf(
  header: string | undefined,
  { traits }: OperationSchema,
): { chunked: boolean; gzip: boolean; rest: string[] } {
  const all = (header ?? "").split(",").map((coding) => coding.trim());
  const rest = all.filter((coding) => !/^(aws-chunked)?$/i.test(coding));
  const gzip = traits.requestCompression !== undefined && /^(x-)?gzip$/i.test(rest.at(-1) ?? "");
  return { chunked: all.some((coding) => /^aws-chunked$/i.test(coding)), gzip, rest: gzip ? rest.slice(0, -1) : rest };
}

/** Plans the steps from a body as it was sent to its content. The plan gives undefined where there are none. */
function decoderOf(operation: OperationSchema): (headers: HeaderBag) => ((body: Chunks) => Chunks) | undefined {
  const checksumsOf = requestChecksums(operation);
  const takesAnyCoding = membersOf(operation.input).some(
    ({ traits }) => traits.httpHeader?.toLowerCase() === "content-encoding",
  );
  return (headers) => {
    if (!checksumsOf && headers["content-encoding"] === undefined) return undefined;
    const { chunked, gzip, rest } = codingsOf(headers["content-encoding"], operation);
    if (!takesAnyCoding && rest.some((coding) => coding.toLowerCase() !== "identity")) {
      const accepted = { "accept-encoding": operation.traits.requestCompression ? "gzip" : "identity" };
      throw refuse(415, "UnsupportedMediaTypeException", "The operation does not take this Content-Encoding", accepted);
    }
    const verifiers = checksumsOf?.(headers) ?? [];
    const declared = headers["x-amz-decoded-content-length"];
    // Some of S3's clients frame a body and say so only with the headers that go with that.
    const isFramed = chunked || (declared !== undefined && /^STREAMING-/.test(headers["x-amz-content-sha256"]));
    return (body) => {
      const trailers: HeaderBag = {};
      const plain = isFramed ? unchunk(body, trailers, declared) : body;
      const verified = verifiers.reduce((chunks, verify) => verify(chunks, trailers), plain);
      return gzip ? gunzip(verified) : verified;
    };
  };
}

/** The time limit runs only while a chunk is waited for, so a handler may read as slowly as it likes. */
async function* arriving(request: Incoming, timed: boolean): AsyncGenerator<Uint8Array> {
  const { body } = request;
  let timer = timed ? request.expectBody() : undefined;
  try {
    for await (const chunk of body) {
      clearTimeout(timer);
      yield chunk;
      if (timed) timer = request.expectBody();
    }
  } catch (error) {
    throw asBodyFault(error);
  } finally {
    clearTimeout(timer);
  }
}

/** Throws for a blob's length so far, which is final if `ended`. */
type LengthCheck = (length: number, ended: boolean) => void;

function lengthCheck(blob: Member, limit: number): LengthCheck {
  const bounds = traitOf(blob, "length") ?? {};
  const { min = 0, max = Number.POSITIVE_INFINITY } = bounds;
  return (length, ended) => {
    if (length > limit) throw tooLarge(limit);
    if (length > max || (ended && length < min))
      throw new InvalidInput([{ path: [blob.name], rule: lengthText(bounds) }]);
  };
}

async function* measured(body: Chunks, check: LengthCheck): AsyncGenerator<Uint8Array> {
  let length = 0;
  for await (const chunk of body) {
    length += chunk.length;
    check(length, false);
    yield chunk;
  }
  check(length, true);
}

/** Plans the reading of a whole body. The limit holds before and after inflating. */
export function wholeBody(
  operation: OperationSchema,
  { bodyBytes }: ServerLimits,
): (request: Incoming) => Uint8Array | Promise<Uint8Array> {
  const decoderFor = decoderOf(operation);
  return (request) => {
    const decode = decoderFor(request.headers);
    if (!decode) return request.hasBody ? request.bytes() : NO_BYTES;
    return request.bytes().then((bytes) => collect(decode(chunksOf(bytes)), bodyBytes, () => tooLarge(bodyBytes)));
  };
}

/** Plans a body that is read as a stream. Events may be any time apart, and have a limit for each frame. */
export function streamedBody(operation: OperationSchema, { streamBytes }: ServerLimits): (request: Incoming) => Chunks {
  const decoderFor = decoderOf(operation);
  const blob = membersOf(operation.input).find(({ target }) => target.traits.streaming && target.kind === "blob");
  const checkLength = blob && lengthCheck(blob, streamBytes);
  return (request) => {
    const { headers, hasBody } = request;
    const length = hasBody ? (headers["x-amz-decoded-content-length"] ?? headers["content-length"]) : "0";
    if (blob?.target.traits.requiresLength && length === undefined)
      throw refuse(411, "MissingContentLength", "The request needs a Content-Length");
    if (length !== undefined && !codingsOf(headers["content-encoding"], operation).gzip)
      checkLength?.(Number(length), true);
    const sent = arriving(request, blob !== undefined);
    const content = decoderFor(headers)?.(sent) ?? sent;
    return checkLength ? measured(content, checkLength) : content;
  };
}
