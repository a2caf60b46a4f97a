import type { HeaderBag } from "@smithy/types";
import { isBytes } from "@swage/codec";
import { AbortError, ChunkQueue, decodeHeaderText } from "@swage/transport";
import type { Core } from "../dispatch";
import { UnreadableBody } from "../request";
import { invite } from "./invitation";
import type { NodeRequest } from "./node-types";

export const isHttp2 = (request: NodeRequest): boolean => request.httpVersionMajor === 2;

export function headersOf(request: NodeRequest): HeaderBag {
  const { headers } = request;
  if (!isHttp2(request) && !headers["set-cookie"] && !request.readableEnded)
    return decodeHeaderText(headers as HeaderBag);
  const named = Object.entries(headers).filter(([name]) => !name.startsWith(":"));
  if (headers[":authority"]) named.push(["host", headers[":authority"]]);
  return decodeHeaderText(Object.fromEntries(named.map(([name, value]) => [name, [value].flat().join(", ")])));
}

/** What middleware has made of the body, as bytes again, unless something may have been lost on the way. */
function parsedBody({ body }: NodeRequest, headers: HeaderBag, { hasDecimals }: Core): unknown {
  // Such middleware inflates too.
  delete headers["content-encoding"];
  if (isBytes(body) || typeof body === "string") return body;
  let exact = !hasDecimals && body !== undefined && /json/i.test(headers["content-type"]);
  try {
    const text = JSON.stringify(body, (_, value) => {
      exact &&= typeof value !== "number" || Math.abs(value) <= Number.MAX_SAFE_INTEGER;
      return value;
    });
    if (exact) return headers["content-length"] === "0" ? undefined : text;
  } catch {
    // It is no JSON value, or is nested too deeply.
  }
  const queue = new ChunkQueue({ demand() {}, close() {} });
  queue.fail(
    new UnreadableBody("Other middleware has read the request's body: mount the server before any body parser"),
  );
  return queue;
}

/** Undefined where there is none. Leaving the queue leaves the socket open, for the answer. */
export function bodyOf(request: NodeRequest, headers: HeaderBag, core: Core): unknown {
  const isAnnounced = isHttp2(request)
    ? !request.stream?.endAfterHeaders
    : (headers["content-length"] ?? "0") !== "0" || headers["transfer-encoding"] !== undefined;
  if (!isAnnounced) return undefined;
  if (request.readableEnded) return parsedBody(request, headers, core);
  let started = false;
  const queue: ChunkQueue = new ChunkQueue({
    demand(hasRoom) {
      if (!started) {
        started = true;
        invite(request);
        request.on("data", (chunk) => queue.push(chunk) || request.pause());
        // node:http2 also ends a body that its sender has given up.
        request.on("end", () => (request.aborted ? queue.fail(new AbortError("The caller has left")) : queue.end()));
      }
      if (hasRoom) request.resume();
    },
    close: () => request.resume(),
  });
  return queue;
}
