import { decodeUtf8Loosely, isFields } from "@swage/codec";
import { parseCbor } from "../bodies/cbor";
import { statedBytes } from "../bodies/compare";
import { decodeEntities } from "../bodies/xml";
import type { MalformedCase } from "../cases";
import { differ, type Problems } from "../differences";
import type { Subject } from "../exchange";
import { headerIn } from "../kinds/request";
import { receive } from "./request";
import { checkResponse } from "./response";
import { statedRequest } from "./serve";

function messageOf(body: Uint8Array, mediaType: string): string | undefined {
  const text = decodeUtf8Loosely(body);
  if (/xml/.test(mediaType)) return decodeEntities(/<message>([^<]*)/i.exec(text)?.[1] ?? "");
  const fields: unknown = /cbor/.test(mediaType) ? parseCbor(body) : JSON.parse(text);
  return isFields(fields) && typeof fields.message === "string" ? fields.message : undefined;
}

/** The request goes just as the case spells it, since what it lacks may be the point. */
export async function serveMalformedCase(subject: Subject, { request, response }: MalformedCase): Promise<Problems> {
  const body = statedBytes(request.body, request.bodyMediaType ?? headerIn(request.headers, "content-type"));
  const { served, error } = await receive(subject, statedRequest(request, body));
  if (served.reached && !error) return [`the request was accepted for ${served.reached}`];
  const { code, headers = {}, body: { mediaType = "", assertion = {} } = {} } = response;
  const { contents, messageRegex } = assertion;
  const check = (body: string | undefined): Problems =>
    checkResponse({ code, headers, bodyMediaType: mediaType, ...(body !== undefined && { body }) }, served);
  // Cases also write `$$` for a dollar sign where they have no parameters.
  const problems = check(contents).length === 0 ? [] : check(contents?.split("$$").join("$"));
  if (messageRegex === undefined || problems.length > 0) return problems;
  const message = messageOf(served.body, mediaType);
  return message !== undefined && new RegExp(messageRegex).test(message)
    ? []
    : differ("message", `a match of ${messageRegex}`, message);
}
