import type { NodeObject } from "@swage/model";
import type { Context } from "../context";
import { descriptionOf, extensionsOf, externalDocsOf, tagsOf } from "../docs";
import { defined, groupBy, sortedObject, unlessEmpty } from "../json";
import { requirementsOf } from "../security";
import { hasTrait, textOf } from "../traits";
import { contentOf } from "./content";
import { preflightOf, withCors } from "./cors";
import { type Message, messagesOf } from "./messages";
import { parametersOf } from "./parameters";
import { responsesOf } from "./responses";
import { type Route, routesOf } from "./routes";

function requestBodyOf(input: Message, { method, operation }: Route, context: Context): NodeObject | undefined {
  const { exact, modern, protocol, report } = context;
  const { content, required } = contentOf([input], context);
  if (!content) return undefined;
  if (exact && !modern && (method === "get" || method === "head" || method === "delete")) {
    report.warn(
      "RequestBody",
      operation,
      `OpenAPI 3.0 lets tools ignore the body of a ${method.toUpperCase()} request`,
    );
  }
  const description = protocol.rpc && !exact ? "Request Object" : undefined;
  return defined({ description, content, required: required || undefined });
}

function operationOf(route: Route, context: Context): NodeObject {
  const { exact, protocol, names } = context;
  const { operation } = route;
  const [input, ...replies] = messagesOf(operation, context);
  const summary = textOf(operation, "alloy.openapi#summary") ?? textOf(operation, "title");
  const described = defined({
    summary: exact || protocol.alloy ? summary : undefined,
    description: exact ? descriptionOf(operation, context) : textOf(operation, "documentation"),
    externalDocs: externalDocsOf(operation, context),
    operationId: names.inService(operation),
    requestBody: requestBodyOf(input, route, context),
    deprecated: hasTrait(operation, "deprecated") || undefined,
    parameters: unlessEmpty(parametersOf(input, route, context)),
    responses: unlessEmpty(withCors(responsesOf(replies, route, context), context)),
    security: requirementsOf(operation, context),
    tags: unlessEmpty(tagsOf(operation, context)),
  });
  return { ...described, ...extensionsOf(operation, context) };
}

function pathItemOf(routes: readonly Route[], context: Context): NodeObject {
  const item: Record<string, NodeObject> = {};
  for (const route of routes) {
    const operation = operationOf(route, context);
    if (route.method) item[route.method] = operation;
  }
  const [first] = Object.values(item);
  return defined({ ...item, options: item.options ?? (first && preflightOf(first, context)) });
}

export function pathsOf(context: Context): Record<string, NodeObject> {
  const byPath = groupBy(routesOf(context), ({ path }) => path);
  return sortedObject([...byPath].map(([path, routes]) => [path, pathItemOf(routes, context)]));
}
