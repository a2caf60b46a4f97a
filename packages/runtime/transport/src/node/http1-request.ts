import type { ClientRequest, OutgoingHttpHeaders } from "node:http";
import type { RequestOptions } from "node:https";
import type { Socket } from "node:net";
import type { Exchange } from "../exchange";
import { encodeHeaderText } from "../header-text";
import { lowerCaseNames } from "../headers";
import { targetOf } from "../uri";
import { addressOf, httpModuleOf } from "./streams";

/** Node leaves the body of a GET or DELETE without framing, unless a header gives it. */
function framed(headers: OutgoingHttpHeaders, { upload }: Exchange): OutgoingHttpHeaders {
  if (upload.framed || upload.length === 0) return headers;
  if (upload.length === undefined) return { ...headers, "transfer-encoding": "chunked" };
  return { ...headers, "content-length": upload.length };
}

/** Keeps Node from encoding a second time the header bytes that are not ASCII, which can even make a line break. */
function keepHeaderBytes(outgoing: ClientRequest, expect: string | undefined): void {
  // It recodes Content-Disposition whenever it has noted a length. Any length but 0 is in a header already.
  Object.defineProperty(outgoing, "_contentLength", { get: () => 0, set() {} });
  if (expect === undefined) return;
  // With Expect, it writes the headers in the socket's default encoding. Given earlier, it would have done so by now.
  outgoing.setHeader("expect", expect);
  outgoing.once("socket", (socket: Socket) => {
    socket.setDefaultEncoding("latin1");
    outgoing.once("close", () => socket.setDefaultEncoding("utf8"));
  });
}

/** Makes Node's request for an exchange. Each header value leaves as its UTF-8 bytes. */
export function openRequest(exchange: Exchange, agent: RequestOptions["agent"], tls?: RequestOptions): ClientRequest {
  const { request } = exchange;
  const { host, port } = addressOf(request);
  const open = (headers: OutgoingHttpHeaders): ClientRequest => {
    const options: RequestOptions = {
      protocol: request.protocol,
      host,
      port,
      method: request.method,
      path: targetOf(request),
      headers: framed(headers, exchange),
      agent,
      joinDuplicateHeaders: true,
    };
    return httpModuleOf(request).request(tls ? { ...tls, ...options } : options);
  };
  const headers = encodeHeaderText(request.headers);
  if (headers === request.headers) return open(headers);
  lowerCaseNames(headers);
  const { expect, ...others } = headers;
  const outgoing = open(others);
  keepHeaderBytes(outgoing, expect);
  return outgoing;
}
