import type { ServerResponse } from "@swage/bindings";
import { isBytes, SerdeError } from "@swage/codec";
import { bytesOfString } from "#platform";
import type { Call } from "./call";
import { RequestError } from "./failures";
import { relay } from "./streams";

type Chunks = AsyncIterableIterator<Uint8Array>;

export const isChunks = (body: ServerResponse["body"]): body is Chunks => typeof body === "object" && !isBytes(body);

/** A body for those who cannot take bytes as a string. */
export function contentOf({ body }: ServerResponse): Uint8Array | Chunks | undefined {
  return typeof body === "string" ? bytesOfString(body) : body;
}

/** A stream that fails, or is not as long as it was said to be, is reported. It throws, so that the caller sees it cut off. */
function watched(body: Chunks, declared: string | undefined, call: Call): Chunks {
  let left = Number(declared);
  const wrongLength = (): Error =>
    new SerdeError(`the response's body does not have the ${declared} bytes of its Content-Length`);
  const chunks = relay(body, {
    each(chunk) {
      left -= chunk.length;
      if (left < 0) throw wrongLength();
      return chunk;
    },
    ended() {
      if (left > 0) throw wrongLength();
    },
    failed(error) {
      if (!(error instanceof RequestError)) call.report(error);
      throw error;
    },
  });
  // Past a deadline the stream still has its ending to send.
  call.request.onLeave(() => call.request.reason instanceof RequestError || chunks.return?.());
  return chunks;
}

/** Makes a protocol's response keep HTTP's rules on bodies and their lengths. */
export function finish(response: ServerResponse, call: Call): ServerResponse {
  const { status, headers, body } = response;
  const isStream = isChunks(body);
  const isEmpty = status === 204 || status === 304;
  if (isEmpty || call.request.method === "HEAD") {
    if (isStream) body.return?.().catch(() => {});
    response.body = undefined;
    if (status === 204) delete headers["content-length"];
    if (isEmpty && body !== undefined) delete headers["content-type"];
  } else if (isStream) {
    response.body = watched(body, headers["content-length"], call);
  } else if (!response.trailers) {
    headers["content-length"] = `${body?.length ?? 0}`;
  }
  return response;
}
