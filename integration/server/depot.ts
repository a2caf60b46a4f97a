import { serviceOf } from "swage/dynamic";
import { assembleModel } from "swage/model";
import { createServer } from "swage/server";

const SHAPES = `
@http(method: "POST", uri: "/echo")
@requestCompression(encodings: ["gzip"])
operation Echo {
  input: Parcel
  output: Parcel
  errors: [Lost]
}
structure Parcel {
  @httpHeader("X-Tag") tag: String = "plain"
  @httpPrefixHeaders("X-Meta-") meta: Texts
  @length(max: 5) text: String
  count: Long
  inner: Parcel2
  kind: Kind
  secrets: Secrets
  @internal @range(max: 1) level: Integer
}
structure Parcel2 { inner: Parcel2, words: Words }
list Words { @pattern("^(a|aa)+$") member: String }
map Texts { key: String, value: String }
@sensitive map Secrets { key: String, @length(max: 1) value: String }
enum Kind { BOX, @internal CRATE }
@error("client") @httpError(410) structure Lost { message: String, @httpHeader("X-Where") where: String }

@http(method: "PUT", uri: "/files")
@aws.protocols#httpChecksum(requestAlgorithmMember: "algorithm")
@requestCompression(encodings: ["gzip"])
operation Store {
  input := {
    @httpHeader("X-Algorithm") algorithm: Algorithm
    @required @httpPayload body: File
  }
  output := { @required @httpPayload body: File }
}
enum Algorithm { CRC32, SHA256 }
@streaming blob File

@http(method: "POST", uri: "/chat")
operation Chat {
  input := { @httpPayload events: Events }
  output := { @httpPayload events: Events }
}
@streaming union Events { say: Say, lost: Lost }
structure Say { @length(max: 5) text: String }

@http(method: "POST", uri: "/sum") @httpChecksumRequired @optionalAuth
operation Sum { input := { text: String } }`;

export function depotService(traits = "@aws.protocols#restJson1") {
  const text = `$version: "2"\nnamespace t\n${traits}\nservice Depot { version: "1", operations: [Echo, Store, Chat, Sum] }${SHAPES}`;
  return serviceOf(assembleModel([{ file: "depot.smithy", text }]));
}

export const depot = depotService();

/** A server whose handlers give back their input, with the errors that it has reported. */
export function depotServer(handlers = {}, options = {}, service = depot) {
  const errors: unknown[] = [];
  const all = {
    echo: (input) => input,
    store: ({ body }) => ({ body }),
    chat: (input) => input,
    sum() {},
    ...handlers,
  };
  const server = createServer(service, all, { onError: (error) => errors.push(error), ...options });
  /** A JSON request, unless `init` says otherwise. */
  const send = (path: string, body?, init: RequestInit = {}) => {
    const headers = { "content-type": "application/json", ...init.headers };
    const sent = body?.constructor === Object ? JSON.stringify(body) : body;
    return server.fetch(
      new Request(`http://localhost${path}`, {
        method: "POST",
        body: sent,
        duplex: "half",
        ...init,
        headers,
      } as RequestInit),
    );
  };
  return { ...server, errors, send };
}
