import { assembleModel } from "@swage/model";
import { toOpenApi } from "../src";

/** Converts a service with the operations that `shapes` defines. */
export function convert(shapes: string, options = {}, traits = "@aws.protocols#restJson1", metadata = "") {
  const operations = [...shapes.matchAll(/\boperation (\w+)/g)].map(([, name]) => name);
  const service = `${traits} service Shop { operations: [${operations}] }`;
  const text = `$version: "2"\n${metadata}\nnamespace example\n${service}\n${shapes}\n`;
  const { document, events, fileName } = toOpenApi(assembleModel([{ file: "shop.smithy", text }]), options);
  return {
    document,
    schemas: document?.components?.schemas,
    events: events.map(({ severity, id, shapeId }) => `${severity} ${id} ${shapeId ?? "-"}`),
    messages: events.map(({ message }) => message).join("\n"),
    fileName,
  };
}

/** An operation `Put` at POST /, whose input has these members. */
export const put = (members: string, rest = "") =>
  `@http(method: "POST", uri: "/") operation Put { input := {\n${members}\n}\n${rest} }\n`;

/** The schemas of the members of such an input. */
export const properties = (members: string, shapes = "", options = {}) =>
  convert(put(members) + shapes, options).schemas.PutInput.properties;

export const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
