import type { HeaderBag } from "@smithy/types";
import { unlessMalformed } from "@swage/bindings";
import { decodeBase64, decodeUtf8, encodeBase64 } from "@swage/codec";
import { collect, escapeUri } from "@swage/transport";
import type { Core } from "../dispatch";
import { Incoming, NO_BYTES } from "../request";
import { contentOf } from "../responses";

type Table<Value> = { readonly [name: string]: Value | undefined } | null | undefined;

/** The fields that are used of a proxy event, in payload format 1.0 (REST APIs) or 2.0 (HTTP APIs, function URLs). */
export interface LambdaEvent {
  readonly httpMethod?: string | undefined;
  readonly path?: string | undefined;
  readonly queryStringParameters?: Table<string>;
  readonly multiValueQueryStringParameters?: Table<readonly string[]>;
  readonly multiValueHeaders?: Table<readonly string[]>;
  readonly rawPath?: string | undefined;
  readonly rawQueryString?: string | undefined;
  readonly cookies?: readonly string[] | undefined;
  readonly requestContext?: { readonly http?: { readonly method: string }; readonly stage?: string } | undefined;
  readonly headers?: Table<string>;
  readonly body?: string | null | undefined;
  readonly isBase64Encoded?: boolean | undefined;
}

export interface LambdaResult {
  statusCode: number;
  headers: Record<string, string>;
  body: string;
  isBase64Encoded: boolean;
}

/** A REST API sends base64 on as it is unless the type is listed as binary, so text goes as text. */
const TEXT = /^text\/|json|xml/i;

/** Format 1.0 has each table twice, and only one of the two keeps a name that is repeated. */
function valuesOf(single: Table<string>, multiple: Table<readonly string[]>): [string, string[]][] {
  return Object.entries({ ...single, ...multiple }).map(([name, values]) => [name, [values ?? []].flat()]);
}

function headersOf({ headers, multiValueHeaders, cookies }: LambdaEvent): HeaderBag {
  const named = valuesOf(headers, multiValueHeaders).map(([name, values]) => [name.toLowerCase(), values.join(", ")]);
  return Object.fromEntries(cookies ? [...named, ["cookie", cookies.join("; ")]] : named);
}

function targetOf(event: LambdaEvent, basePath: string): string {
  const { rawPath, rawQueryString = "", requestContext, path = "/" } = event;
  if (rawPath === undefined) {
    const pairs = valuesOf(event.queryStringParameters, event.multiValueQueryStringParameters);
    return `${path}?${pairs.flatMap(([name, values]) => values.map((value) => `${escapeUri(name)}=${escapeUri(value)}`)).join("&")}`;
  }
  // Format 2.0 leaves a named stage in the path.
  const stage = `/${requestContext?.stage}/`;
  const hasStage = `${rawPath}/`.startsWith(stage) && !`${basePath}/`.startsWith(stage);
  return `${hasStage ? `/${rawPath.slice(stage.length)}` : rawPath}?${rawQueryString}`;
}

export function lambdaAdapter(core: Core, basePath = ""): (event: LambdaEvent) => Promise<LambdaResult> {
  return async (event) => {
    const method = event?.requestContext?.http?.method ?? event?.httpMethod;
    if (!method) throw new TypeError("The event is not an HTTP request from API Gateway or a function URL");
    const headers = headersOf(event);
    const body = event.body ? (event.isBase64Encoded ? decodeBase64(event.body) : event.body) : undefined;
    if (body) headers["content-length"] ??= `${(await collect(body)).length}`;
    const answer = await core.answer(
      new Incoming({ method, target: targetOf(event, basePath), headers, body, raw: event }, core.limits),
    );
    // A stream that fails has been reported, and nothing of it has been sent.
    const bytes = await Promise.resolve(collect(contentOf(answer) ?? NO_BYTES)).catch(() => undefined);
    if (!bytes) return { statusCode: 500, headers: {}, body: "", isBase64Encoded: false };
    const isText = bytes.length === 0 || TEXT.test(answer.headers["content-type"]);
    const text = isText ? unlessMalformed(() => decodeUtf8(bytes)) : undefined;
    return {
      statusCode: answer.status,
      headers: answer.headers,
      body: text ?? encodeBase64(bytes),
      isBase64Encoded: text === undefined,
    };
  };
}
