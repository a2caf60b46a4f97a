import { type Fields, isFields } from "@swage/codec";
import { parseUnmodelledXml, type XmlCodec } from "@swage/codec-xml";
import type { AggregateSchema } from "@swage/schema";
import type { HttpResponse } from "@swage/transport";
import type { Context, Envelope } from "../description";
import { ignoreMalformed } from "./body";

/** EC2 wraps an error in Errors/Error, awsQuery and restXml in Error, and S3 not at all. */
const PATHS = [["Errors", "Error"], ["Error"], []];

const textOf = (value: unknown): string | undefined => (typeof value === "string" && value.trim()) || undefined;

function childAt(parent: unknown, name: string): unknown {
  const child = isFields(parent) ? parent[name] : undefined;
  return Array.isArray(child) ? child[0] : child;
}

export async function xmlEnvelope(_: HttpResponse, body: Uint8Array, { limits, lenient }: Context): Promise<Envelope> {
  const root = body.length > 0 ? await parseUnmodelledXml(body, limits, lenient).catch(ignoreMalformed) : undefined;
  if (!root || root.name.toLowerCase() === "html") return { code: undefined, fields: undefined, path: [] };
  const path = PATHS.find((steps) => isFields(steps.reduce(childAt, root.fields))) ?? [];
  const fields = path.reduce(childAt, root.fields) as Fields;
  const requestId = textOf(root.fields.RequestId ?? root.fields.RequestID ?? fields.RequestId);
  return { code: textOf(fields.Code), fields, path, root: root.fields, requestId };
}

export function decodeXmlError(
  schema: AggregateSchema,
  body: Uint8Array,
  { path = [] }: Envelope,
  { codec }: Context,
): Fields {
  return (codec as XmlCodec).decodeAt(schema, body, path) as Fields;
}
