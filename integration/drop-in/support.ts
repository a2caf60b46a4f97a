import { Readable } from "node:stream";
import { decode as decodeCbor } from "cborg";
import { XMLParser } from "fast-xml-parser";
import { credentials } from "../../test-support/server";

/** A client whose handler records requests, and gives the replies in turn, the last for ever. */
export function clientOf(Client, options = {}) {
  const wire = { requests: [], replies: [{}] };
  const requestHandler = {
    async handle(request) {
      wire.requests.push(request);
      const reply = wire.replies.length > 1 ? wire.replies.shift() : wire.replies[0];
      const { status = 200, headers = {}, body = "" } = typeof reply === "function" ? await reply(request) : reply;
      const stream = body instanceof Readable ? body : Readable.from([Buffer.from(body)], { objectMode: false });
      return { response: { statusCode: status, headers: { ...headers }, body: stream } };
    },
  };
  const client = new Client({ region: "eu-west-1", credentials, maxAttempts: 1, requestHandler, ...options });
  /** Sends one command, and gives its last request with its output or error. */
  return async (command, ...replies) => {
    Object.assign(wire, { requests: [], replies: replies.length > 0 ? replies : [{}] });
    const outcome = await client.send(command).then(
      (output) => ({ output }),
      (error) => ({ error }),
    );
    return { ...outcome, request: wire.requests.at(-1) };
  };
}

const xmlParser = new XMLParser({
  ignoreAttributes: false,
  parseTagValue: false,
  trimValues: false,
  htmlEntities: true,
});

function parseBody({ body, headers }) {
  if (body === undefined) return undefined;
  const bytes = typeof body === "string" ? Buffer.from(body) : Buffer.from(body.buffer, body.byteOffset, body.length);
  switch (headers["content-type"]) {
    case "application/x-amz-json-1.0":
    case "application/x-amz-json-1.1":
    case "application/json":
      return JSON.parse(bytes.toString());
    case "application/x-www-form-urlencoded":
      return [...new URLSearchParams(bytes.toString())].sort();
    case "application/cbor":
      return decodeCbor(new Uint8Array(bytes), { tags: { 1: (item) => ({ epochSeconds: item() }) } });
    case "application/xml":
      return xmlParser.parse(bytes);
    default:
      return bytes.toString("hex");
  }
}

/** Headers that follow from the time, from chance, or from the exact bytes of the body. */
const INCIDENTAL = /^(x-amz-date|amz-sdk-invocation-id|content-length|x-amz-content-sha256|x-amz-checksum-crc32)$/;

/** What a request means, by parsers other than Swage's. */
export function meaningOf(request) {
  const { method, protocol, hostname, port, path, query } = request;
  const headers = Object.entries(request.headers).map(([name, value]) => [
    name,
    INCIDENTAL.test(name) ? "present" : name === "authorization" ? value.replace(/\/\d{8}\/|Signature=.*/g, "") : value,
  ]);
  // The SDK gives JSON as text or as bytes that act as text.
  const isText = typeof request.body === "string" || /json/.test(request.headers["content-type"]);
  return {
    method,
    protocol,
    hostname,
    port,
    path,
    query,
    headers: Object.fromEntries(headers),
    body: parseBody(request),
    isText,
  };
}

/** An output or error as plain data that keeps its types apart. */
export async function dataOf(value) {
  if (typeof value !== "object" || value === null || value instanceof Date) return value;
  if (value instanceof Uint8Array) return { bytes: [...value] };
  if (value instanceof Readable) return { stream: [...(await value.transformToByteArray())] };
  if (Array.isArray(value)) return Promise.all(value.map(dataOf));
  if (Symbol.asyncIterator in value) {
    const events = [];
    try {
      for await (const event of value) events.push(await dataOf(event));
    } catch (error) {
      events.push({ thrown: await dataOf(error) });
    }
    return { events };
  }
  const entries = await Promise.all(Object.entries(value).map(async ([name, item]) => [name, await dataOf(item)]));
  const identity = value instanceof Error && {
    class: value.constructor.name,
    name: value.name,
    message: value.message,
  };
  return { ...Object.fromEntries(entries), ...identity };
}
