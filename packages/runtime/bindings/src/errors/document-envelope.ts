import { type Fields, isFields } from "@swage/codec";
import type { SimpleSchema } from "@swage/schema";
import type { HttpResponse } from "@swage/transport";
import type { Context, Description, Envelope } from "../description";
import { unlessMalformed } from "./body";

export const DOCUMENT: SimpleSchema = { kind: "document", id: "smithy.api#Document", traits: {} };

/** Where a JSON or CBOR protocol puts the error code, in order. */
interface CodePlaces {
  readonly headers: readonly string[];
  readonly fields: readonly string[];
}

function fieldsOf(body: Uint8Array, { codec, contentType }: Context): Fields | undefined {
  const value = body.length > 0 ? unlessMalformed(() => codec.decode(DOCUMENT, body)) : undefined;
  if (isFields(value)) return value;
  // Any JSON value can be an error's payload, but much plain text is a lone CBOR value by chance.
  return value !== undefined && contentType.includes("json") ? {} : undefined;
}

export function documentEnvelope(
  places: CodePlaces,
): (response: HttpResponse, body: Uint8Array, context: Context) => Envelope {
  return (response, body, context) => {
    const fields = fieldsOf(body, context);
    const header = places.headers.find((name) => response.headers[name]);
    if (header) return { code: response.headers[header], fields };
    const field = places.fields.find((name) => typeof fields?.[name] === "string" && fields[name] !== "");
    return { code: field && (fields?.[field] as string), codeMayBeMember: field === "code", fields };
  };
}

export const awsJsonEnvelope: Description["envelope"] = /* @__PURE__ */ documentEnvelope({
  headers: ["x-amzn-errortype"],
  fields: ["__type", "code"],
});
