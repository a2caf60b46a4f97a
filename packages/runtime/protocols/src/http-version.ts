import type { Exchange } from "@swage/bindings";
import { eventStreamIn } from "@swage/bindings";
import { membersOf, type OperationSchema, type ServiceSchema } from "@swage/schema";

/** A streamed blob stays as stored, and so does any blob payload whose Content-Encoding the caller is given. */
function wantsStoredBytes({ output }: OperationSchema): boolean {
  const members = membersOf(output);
  const blob = members.find(({ target, traits }) => traits.httpPayload && target.kind === "blob");
  const seesEncoding = members.some(({ traits }) => traits.httpHeader?.toLowerCase() === "content-encoding");
  return blob !== undefined && (blob.target.traits.streaming === true || seesEncoding);
}

/** The HTTP version that the model asks for. A duplex stream prefers HTTP/2 where the model is silent. */
function versionNeeds(service: ServiceSchema, operation: OperationSchema): Exchange["transport"] {
  const streams = [operation.input, operation.output].filter(eventStreamIn).length;
  const duplex = streams === 2;
  const { http = [], eventStreamHttp = [] } = service.traits.httpVersions ?? {};
  const listed = streams > 0 && eventStreamHttp.length > 0 ? eventStreamHttp : http;
  const known = listed.filter((version) => version === "h2" || version === "http/1.1");
  if (!known.includes("h2")) return { duplex, http2: duplex && known.length === 0 ? "preferred" : undefined };
  if (!known.includes("http/1.1")) return { duplex, http2: "required" };
  return { duplex, http2: duplex || known[0] === "h2" ? "preferred" : undefined };
}

export function transportNeeds(service: ServiceSchema, operation: OperationSchema): Exchange["transport"] {
  return { ...versionNeeds(service, operation), mayDecode: !wantsStoredBytes(operation) };
}
