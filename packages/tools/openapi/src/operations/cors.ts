import { asText, fieldOf, isObject, type NodeObject, type NodeValue } from "@swage/model";
import type { Context } from "../context";
import { defined } from "../json";
import { oneOfTexts } from "../schemas/compose";
import { textsIn, traitOf } from "../traits";

function corsOf({ service, settings }: Context): NodeValue | undefined {
  return settings.cors ? traitOf(service, "cors") : undefined;
}

/** None is required: a request that is not from an allowed origin gets none. */
function originHeader(cors: NodeValue): NodeObject {
  const named = fieldOf(cors, "origins");
  const origins = isObject(named) ? textsIn(Object.values(named)) : [asText(fieldOf(cors, "origin")) ?? "*"];
  const schema = oneOfTexts(...new Set(origins));
  return { "Access-Control-Allow-Origin": { description: "The origin that may read the response.", schema } };
}

function listHeader(description: string, added: NodeValue | undefined): NodeObject {
  const names = textsIn(added).join(", ");
  return { description: `${description}${names && `, among them ${names}`}.`, schema: { type: "string" } };
}

/** The responses with the headers that `@cors` puts on each. */
export function withCors(responses: Record<string, NodeObject>, context: Context): NodeObject {
  const cors = corsOf(context);
  if (!cors) return responses;
  const exposed = listHeader("The headers that a script may read", fieldOf(cors, "additionalExposedHeaders"));
  const added = { ...originHeader(cors), "Access-Control-Expose-Headers": exposed };
  return Object.fromEntries(
    Object.entries(responses).map(([status, response]) => [
      status,
      { ...response, headers: { ...added, ...(response.headers as NodeObject | undefined) } },
    ]),
  );
}

/** The operation that answers a browser's preflight for the path of another one, if the service has `@cors`. */
export function preflightOf(other: NodeObject, context: Context): NodeObject | undefined {
  const cors = corsOf(context);
  if (!cors) return undefined;
  const labels = ((other.parameters ?? []) as NodeObject[]).filter((parameter) => parameter.in === "path");
  const headers = {
    ...originHeader(cors),
    "Access-Control-Allow-Methods": listHeader("The methods that a request may have", undefined),
    "Access-Control-Allow-Headers": listHeader(
      "The headers that a request may have",
      fieldOf(cors, "additionalAllowedHeaders"),
    ),
    "Access-Control-Max-Age": {
      description: "The seconds for which a browser may keep this answer.",
      schema: { type: "integer", enum: [fieldOf(cors, "maxAge") ?? 600] },
    },
  };
  return defined({
    description: "Answers a browser's CORS preflight.",
    // No shape's name has a hyphen.
    operationId: `${other.operationId}-preflight`,
    parameters:
      labels[0] && labels.map(({ name }) => ({ name, in: "path", schema: { type: "string" }, required: true })),
    responses: { "2XX": { description: "What a request from another origin may be.", headers } },
    security: [],
    tags: ["CORS"],
  });
}
