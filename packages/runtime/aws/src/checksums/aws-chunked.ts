import type { HttpRequest } from "@smithy/types";
import { concatBytes, encodeBase64, encodeUtf8, SerdeError } from "@swage/codec";
import { addEncoding, transformed } from "../bodies";
import { CONTENT_HASH } from "../sigv4/signature";
import type { Hasher } from "./hasher";

/** S3 refuses a chunk under 8 KiB unless it is the last. */
const LEAST_CHUNK = 65_536;

function frame(parts: readonly Uint8Array[], size: number): Uint8Array {
  return concatBytes([encodeUtf8(`${size.toString(16)}\r\n`), ...parts, encodeUtf8("\r\n")]);
}

async function* encode(
  chunks: AsyncIterable<Uint8Array>,
  trailer: string,
  hasher: Hasher,
  declared: string | undefined,
): AsyncGenerator<Uint8Array> {
  let parts: Uint8Array[] = [];
  let size = 0;
  let total = 0;
  for await (const chunk of chunks) {
    hasher.update(chunk);
    size += chunk.length;
    total += chunk.length;
    // A source may fill the same buffer again once it is asked for more.
    parts.push(size < LEAST_CHUNK ? new Uint8Array(chunk) : chunk);
    if (size < LEAST_CHUNK) continue;
    yield frame(parts, size);
    parts = [];
    size = 0;
  }
  if (declared !== undefined && total !== Number(declared))
    throw new SerdeError(`the body has ${total} bytes, but its length was given as ${declared}`);
  if (size > 0) yield frame(parts, size);
  yield encodeUtf8(`0\r\n${trailer}:${encodeBase64(hasher.digest())}\r\n\r\n`);
}

/** Frames a streamed body so that its checksum can follow it. */
export function addTrailer(request: HttpRequest, trailer: string, hasher: Hasher): void {
  const { headers } = request;
  const length: string | undefined = headers["content-length"];
  if (length !== undefined) headers["x-amz-decoded-content-length"] = length;
  delete headers["content-length"];
  addEncoding(headers, "aws-chunked");
  headers["x-amz-trailer"] = trailer;
  headers[CONTENT_HASH] = "STREAMING-UNSIGNED-PAYLOAD-TRAILER";
  request.body = transformed(request.body, (chunks) => encode(chunks, trailer, hasher, length));
}
