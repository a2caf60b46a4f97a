import type { HeaderBag } from "@smithy/types";
import { concatBytes, decodeBase64, decodeLatin1, encodeBase64, encodeUtf8, setField } from "@swage/codec";
import { frameOf, TRAILERS } from "./frames";

/** gRPC-Web puts the trailers in a last frame, as lines of HTTP/1.1. */
export function trailersFrame(trailers: HeaderBag): Uint8Array {
  const lines = Object.entries(trailers).map(([name, value]) => `${name}: ${value}\r\n`);
  return frameOf(encodeUtf8(lines.join("")), TRAILERS);
}

export function parseTrailers(body: Uint8Array): HeaderBag {
  const trailers: HeaderBag = {};
  for (const line of decodeLatin1(body).split(/\r?\n/)) {
    const colon = line.indexOf(":");
    if (colon < 1) continue;
    const [name, value] = [line.slice(0, colon).trim().toLowerCase(), line.slice(colon + 1).trim()];
    setField(trailers, name, Object.hasOwn(trailers, name) ? `${trailers[name]}, ${value}` : value);
  }
  return trailers;
}

export const toText = (bytes: Uint8Array): Uint8Array => encodeUtf8(encodeBase64(bytes));

/** A body of gRPC-Web's text form may be several pieces of base64, each with its padding. */
export function fromText(body: Uint8Array): Uint8Array {
  return concatBytes(
    decodeLatin1(body)
      .split(/(?<==)(?!=)/)
      .map((piece) => decodeBase64(piece)),
  );
}
