import type { HeaderBag } from "@smithy/types";
import { decodeAs, decodeUtf8, encodeUtf8, expectBytes, expectString, isBytes, mismatch, ON_NODE } from "@swage/codec";
import { type Member, type Schema, traitOf } from "@swage/schema";
import { isBlob } from "@swage/transport";
import type { Context } from "../description";

/** A member that is a whole body, of an HTTP message or of an event. */
export interface Payload {
  readonly contentType: string;
  write(value: unknown): Uint8Array;
  read(body: Uint8Array, headers?: HeaderBag): unknown;
}

function readText(body: Uint8Array, headers?: HeaderBag): string {
  const charset = /;\s*charset="?([\w-]+)/i.exec(headers?.["content-type"] ?? "")?.[1];
  return charset === undefined || /^utf-?8$/i.test(charset) ? decodeUtf8(body) : decodeAs(body, charset);
}

/** The member's target as the root of a document, with those of the member's traits that shape a root. */
function asRoot(member: Member): Schema {
  const { xmlName, xmlNamespace, timestampFormat } = member.traits;
  const own = {
    ...(xmlName && { xmlName }),
    ...(xmlNamespace && { xmlNamespace }),
    ...(timestampFormat && { timestampFormat }),
  };
  return Object.keys(own).length > 0
    ? { ...member.target, traits: { ...member.target.traits, ...own } }
    : member.target;
}

/** Strings and blobs are the body as they are, unless `encodeAll` and they name no media type. */
export function payloadOf(member: Member, { codec, contentType }: Context, encodeAll = false): Payload {
  const mediaType = traitOf(member, "mediaType");
  const kind = encodeAll && mediaType === undefined ? undefined : member.target.kind;
  if (kind === "blob")
    return { contentType: mediaType ?? "application/octet-stream", write: expectBytes, read: (body) => body };
  if (kind === "string" || kind === "enum") {
    return {
      contentType: mediaType ?? "text/plain",
      write: (value) => encodeUtf8(expectString(value)),
      read: readText,
    };
  }
  const root = asRoot(member);
  return { contentType, write: (value) => codec.encode(root, value), read: (body) => codec.decode(root, body) };
}

/** Whether a body that should be a structure says nothing. Some frameworks send a line break, or JSON's null. */
export function isBlank(body: Uint8Array): boolean {
  // A structure starts with a byte past "n", in JSON and in CBOR.
  if (ON_NODE && body.length > 0 && body[0] > 0x6e) return false;
  return body.length === 0 || (body.length <= 6 && /^(null)?[ \r\n]*$/.test(String.fromCharCode(...body)));
}

/** Checks a streaming blob without touching its stream. */
export function expectStreamingInput(value: unknown): unknown {
  if (typeof value === "string") return encodeUtf8(value);
  if (isBytes(value) || typeof value === "function" || isBlob(value)) return value;
  if (typeof value === "object" && value !== null && (Symbol.asyncIterator in value || "getReader" in value))
    return value;
  throw mismatch("bytes, a string, a Blob, a stream, an async iterable or a function that returns one", value);
}
